export { de } from "./de";
export { es } from "./es";
export { fr } from "./fr";
export { ja } from "./ja";
export { locale } from "./locale";
export { pt } from "./pt";
export { zh } from "./zh";
