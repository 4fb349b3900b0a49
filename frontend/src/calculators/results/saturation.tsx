export { SaturationView as View } from "../../curves/SaturationTab";
