export { PointTable as View } from "../../tender/PointTable";
