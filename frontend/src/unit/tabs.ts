import { AnalysesTab } from "../analysis/AnalysesTab";
import { LossesTab } from "../analysis/LossesTab";
import { CompareTab } from "../comparison/CompareTab";
import { CapabilityTab } from "../curves/CapabilityTab";
import { PowerAngleTab } from "../curves/PowerAngleTab";
import { SaturationTab } from "../curves/SaturationTab";
import { VCurvesTab } from "../curves/VCurvesTab";
import { HistoryTab } from "../history/HistoryTab";
import { MapTab } from "../map/MapTab";
import { NameplateTab } from "../nameplate/NameplateTab";
import { TenderTab } from "../tender/TenderTab";

export const UNIT_TABS = [
  { path: "", label: "Map", Component: MapTab },
  { path: "losses", label: "Losses", Component: LossesTab },
  { path: "history", label: "History", Component: HistoryTab },
  { path: "capability", label: "Capability", Component: CapabilityTab },
  { path: "v-curves", label: "V curves", Component: VCurvesTab },
  { path: "power-angle", label: "Power angle", Component: PowerAngleTab },
  { path: "saturation", label: "Saturation", Component: SaturationTab },
  { path: "tender-points", label: "Tender points", Component: TenderTab },
  { path: "compare", label: "Compare", Component: CompareTab },
  { path: "analyses", label: "Analyses", Component: AnalysesTab },
  { path: "nameplate", label: "Nameplate", Component: NameplateTab },
];
