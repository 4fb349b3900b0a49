import { useQuery } from "@tanstack/react-query";
import { NavLink, Outlet, useNavigate, useParams } from "react-router";
import { Only } from "../access/Only";
import { PersonButton } from "../admin/PersonButton";
import { answer, api } from "../api/client";
import { word } from "../figures/words";
import { DeleteButton } from "../shell/DeleteButton";
import { Loaded } from "../shell/Loaded";
import { Simulated } from "../shell/notices";
import { Page } from "../shell/Page";
import { Subject } from "../shell/subject";
import { ContractTab } from "./ContractTab";
import { FilesTab } from "./FilesTab";
import { InstrumentsTab } from "./InstrumentsTab";
import { ReportsTab } from "./ReportsTab";
import { StationTab } from "./StationTab";
import { TestsTab } from "./TestsTab";
import { VerdictTab } from "./VerdictTab";

export const CAMPAIGN_TABS = [
  { path: "", label: "Verdict", Component: VerdictTab },
  { path: "contract", label: "Contract", Component: ContractTab },
  { path: "instruments", label: "Instruments", Component: InstrumentsTab },
  { path: "tests", label: "Tests", Component: TestsTab },
  { path: "station", label: "Station data", Component: StationTab },
  { path: "files", label: "Files", Component: FilesTab },
  { path: "reports", label: "Reports", Component: ReportsTab },
];

export function CampaignPage() {
  const { campaign: key = "" } = useParams();
  const navigate = useNavigate();
  const params = { path: { campaign: key } };
  const query = useQuery({
    queryKey: ["campaign", key],
    queryFn: () => answer(api.GET("/api/v1/campaigns/{campaign}", { params })),
  });
  return (
    <Loaded query={query}>
      {(campaign) => (
        <Page
          key={key}
          title={campaign.title}
          badge={<Simulated when={campaign.simulated === true} what="data" />}
          about={[campaign.unit, word(campaign.reason), campaign.testDate].filter(Boolean).join(" · ")}
          actions={
            <>
              <Only to="administer">
                <PersonButton variant="default" rights={{ role: "CONTRACTOR", campaigns: [key], units: [] }}>
                  Invite a contractor
                </PersonButton>
              </Only>
              <DeleteButton
                label="Delete the campaign"
                consequence="Its contract, tests and files are deleted. One with an issued report is kept."
                remove={() => answer(api.DELETE("/api/v1/campaigns/{campaign}", { params }))}
                leave={() => navigate("/campaigns")}
              />
            </>
          }
        >
          <nav className="tabs" aria-label="Campaign">
            {CAMPAIGN_TABS.map(({ path, label }) => (
              <NavLink key={path} to={`/campaigns/${key}${path && "/"}${path}`} end={path === ""}>
                {label}
              </NavLink>
            ))}
          </nav>
          <Subject value={{ name: campaign.title, cautions: campaign.simulated ? ["simulated data"] : [] }}>
            <Outlet context={campaign} />
          </Subject>
        </Page>
      )}
    </Loaded>
  );
}
