// Writes docs/libraries.md: each library that goes into the jar, under the licence that it declares.
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

process.chdir(new URL("..", import.meta.url).pathname);
const goal = "org.codehaus.mojo:license-maven-plugin:2.7.0:aggregate-add-third-party";
const options = "-Dlicense.includedScopes=compile,runtime -Dlicense.excludedGroups=org.hydroeta -Dlicense.force";
execSync(`./mvnw --quiet -DskipPages compile ${goal} ${options}`, { stdio: "inherit" });

const java = readFileSync("target/generated-sources/license/THIRD-PARTY.txt", "utf8")
  .split("\n")
  .map((line) => /^\s+((?:\((?:[^()]|\([^()]*\))*\) )+).*\(([^:()\s]+:[^:()\s]+):\S+ - /.exec(line))
  .filter(Boolean)
  .map(([, licences, name]) => [licences.trim().slice(1, -1).replaceAll(") (", "; "), name]);
const pages = Object.entries(JSON.parse(readFileSync("frontend/package-lock.json", "utf8")).packages)
  .filter(([path, { dev, devOptional }]) => path && !dev && !devOptional)
  .map(([path, { license }]) => [license ?? "See its package", path.replace(/.*node_modules\//, "")]);

function table(libraries) {
  const byLicence = new Map();
  for (const [declared, name] of libraries) {
    const licence = declared.replace(/^(The )?Apache[^;]*2(\.0)?$/i, "Apache-2.0").replace(/^(The )?MIT License$/i, "MIT");
    byLicence.set(licence, [...(byLicence.get(licence) ?? []), name]);
  }
  const rows = [...byLicence].map(([licence, names]) => `| ${licence} | ${names.sort().join(", ")} |`);
  return ["| Licence | Libraries |", "| --- | --- |", ...rows.sort()].join("\n");
}

writeFileSync(
  "docs/libraries.md",
  `# Libraries\n\nWhat the jar holds, by declared licence. \`scripts/libraries.mjs\` writes this page.\n\n## Java\n\n${table(java)}\n\n## Pages\n\n${table(pages)}\n`,
);
