import { makeStyles, mergeClasses, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import { WarningFilled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Proposal } from "../../engine/design/request";
import { display } from "../shell/display";
import { useLayout } from "../shell/styles";

const useStyles = makeStyles({
  list: {
    maxHeight: "212px",
    overflowY: "auto",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    alignItems: "stretch",
  },
  option: {
    flexShrink: 0,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    "& label": { flex: 1 },
  },
  chosen: { backgroundColor: tokens.colorBrandBackground2 },
  line: { display: "block" },
  warning: { color: tokens.colorStatusWarningForeground1, verticalAlign: "-2px" },
});

export function proposalName({ belt, quantity }: Proposal): string {
  return belt.profile.kind === "v" ? `${quantity} × ${belt.code}` : belt.code;
}

function summary({ kind, driver, driven, center, drivenRpm }: Proposal): string {
  const speed = `${display(drivenRpm)} rpm`;
  if (kind === "linear") return `${driver} teeth · ${speed}`;
  return `${driver} → ${driven} ${kind === "V" ? "mm" : "teeth"} · ${speed} · ${Math.round(center!)} mm`;
}

interface ProposalListProps {
  proposals: Proposal[];
  chosen: Proposal;
  onChoose: (proposal: Proposal) => void;
}

export function ProposalList({ proposals, chosen, onChoose }: ProposalListProps): ReactElement {
  const styles = useStyles();
  const quiet = mergeClasses(useLayout().quiet, styles.line);
  return (
    <RadioGroup
      className={styles.list}
      aria-label="Drives, best first"
      value={String(proposals.indexOf(chosen))}
      onChange={(_, { value }) => onChoose(proposals[Number(value)])}
    >
      {proposals.map((proposal, at) => (
        <Radio
          key={at}
          value={String(at)}
          className={mergeClasses(styles.option, proposal === chosen && styles.chosen)}
          label={
            <>
              <b style={{ color: tokens.colorNeutralForeground1 }}>{proposalName(proposal)}</b>
              <span className={quiet}>{summary(proposal)}</span>
              {proposal.warnings.length > 0 && (
                <span className={quiet}>
                  <WarningFilled className={styles.warning} /> {proposal.warnings.join("; ")}
                </span>
              )}
            </>
          }
        />
      ))}
    </RadioGroup>
  );
}
