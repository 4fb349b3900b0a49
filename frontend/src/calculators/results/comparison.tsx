export { ComparisonView as View } from "../../comparison/ComparisonView";
