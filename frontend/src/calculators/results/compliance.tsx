export { Verdicts as View } from "../../campaign/Verdicts";
