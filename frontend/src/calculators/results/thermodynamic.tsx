export { HydraulicPoints as View } from "../HydraulicPoints";
