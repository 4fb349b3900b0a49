import { AnalysesTab } from "../analysis/AnalysesTab";
import { LossesTab } from "../analysis/LossesTab";
import { CompareTab } from "../comparison/CompareTab";
import { CapabilityTab } from "../curves/CapabilityTab";
import { PowerAngleTab } from "../curves/PowerAngleTab";
import { SaturationTab } from "../curves/SaturationTab";
import { VCurvesTab } from "../curves/VCurvesTab";
import { FeedTab } from "../feed/FeedTab";
import { HistoryTab } from "../history/HistoryTab";
import { MapTab } from "../map/MapTab";
import { NameplateTab } from "../nameplate/NameplateTab";
import { TenderTab } from "../tender/TenderTab";
import { TurbineTab } from "../water/TurbineTab";
import { WaterTab } from "../water/WaterTab";
import { WhatIfTab } from "../water/WhatIfTab";

export const UNIT_TABS = [
  { path: "", label: "Map", Component: MapTab },
  { path: "losses", label: "Losses", Component: LossesTab },
  { path: "water-to-wire", label: "Water to wire", Component: WaterTab },
  { path: "what-if", label: "What if", Component: WhatIfTab },
  { path: "history", label: "History", Component: HistoryTab },
  { path: "feed", label: "Feed", Component: FeedTab },
  { path: "capability", label: "Capability", Component: CapabilityTab },
  { path: "v-curves", label: "V curves", Component: VCurvesTab },
  { path: "power-angle", label: "Power angle", Component: PowerAngleTab },
  { path: "saturation", label: "Saturation", Component: SaturationTab },
  { path: "tender-points", label: "Tender points", Component: TenderTab },
  { path: "compare", label: "Compare", Component: CompareTab },
  { path: "analyses", label: "Analyses", Component: AnalysesTab },
  { path: "turbine", label: "Turbine", Component: TurbineTab },
  { path: "nameplate", label: "Nameplate", Component: NameplateTab },
];
