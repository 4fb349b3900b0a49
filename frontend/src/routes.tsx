import type { RouteObject } from "react-router";
import { AccountPage } from "./access/AccountPage";
import { FirstAccountPage, InvitationPage } from "./access/LinkPages";
import { SignInPage } from "./access/SignInPage";
import { ADMIN_TABS, AdminPage } from "./admin/AdminPage";
import { CalculatorPage } from "./calculators/CalculatorPage";
import { CalculatorsPage } from "./calculators/CalculatorsPage";
import { CAMPAIGN_TABS, CampaignPage } from "./campaign/CampaignPage";
import { CampaignsPage } from "./campaign/CampaignsPage";
import { NewCampaignPage } from "./campaign/NewCampaignPage";
import { TestEditor } from "./campaign/TestEditor";
import { ImportPage } from "./importing/ImportPage";
import { LoggerPage } from "./logger/LoggerPage";
import { NewUnitPage } from "./nameplate/NewUnitPage";
import { PlantPage } from "./plant/PlantPage";
import { Broken, NotFound } from "./shell/DeadEnds";
import { Home } from "./shell/Home";
import { Shell } from "./shell/Shell";
import { UNIT_TABS } from "./unit/tabs";
import { UnitPage } from "./unit/UnitPage";

export const routes: RouteObject[] = [
  { path: "/sign-in", Component: SignInPage },
  { path: "/first-account", Component: FirstAccountPage },
  { path: "/invitation", Component: InvitationPage },
  {
    Component: Shell,
    children: [
      {
        ErrorBoundary: Broken,
        children: [
          { index: true, Component: Home },
          { path: "account", Component: AccountPage },
          {
            path: "admin",
            Component: AdminPage,
            children: ADMIN_TABS.map(({ path, Component }) => ({ path, Component })),
          },
          { path: "calculators", Component: CalculatorsPage },
          { path: "calculators/:method", Component: CalculatorPage },
          { path: "logger", Component: LoggerPage },
          { path: "campaigns", Component: CampaignsPage },
          { path: "new-campaign", Component: NewCampaignPage },
          {
            path: "campaigns/:campaign",
            Component: CampaignPage,
            children: [
              ...CAMPAIGN_TABS.map(({ path, Component }) => ({ path, Component })),
              { path: "tests/:test", Component: TestEditor },
            ],
          },
          { path: "plants/:plant", Component: PlantPage },
          { path: "new-unit", Component: NewUnitPage },
          { path: "units/:unit/import", Component: ImportPage },
          {
            path: "units/:unit",
            Component: UnitPage,
            children: UNIT_TABS.map(({ path, Component }) => ({ path, Component })),
          },
          { path: "*", Component: NotFound },
        ],
      },
    ],
  },
];
