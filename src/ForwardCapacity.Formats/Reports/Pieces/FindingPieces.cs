using System.Text.Json;

namespace ForwardCapacity.Formats;

/// <summary>The invariants' verdicts on one outcome, as JSON and as a section of a document.</summary>
internal static class FindingPieces
{
    public static ReportText NothingBreaks => new("No invariant that was checked breaks.", Tone.Good);

    public static bool BreaksGuarantee(this Arr<Finding> findings) => findings.Broken().Any(finding => finding.Guaranteed);

    public static IEnumerable<Finding> Broken(this Arr<Finding> findings) =>
        findings.AsEnumerable().Where(finding => finding.Verdict is Verdict.Broken);

    public static void WriteInvariants(this Utf8JsonWriter json, Arr<Finding> findings) =>
        json.WriteObjects("invariants", findings, finding =>
        {
            json.WriteString("id", finding.Id);
            json.WriteBoolean("holds", finding.Verdict is not Verdict.Broken);
            json.WriteBoolean("guaranteed", finding.Guaranteed);
            json.WriteBoolean("exercised", finding.Verdict is not Verdict.Untested);
            if (finding.Verdict is Verdict.Broken broken)
            {
                json.WriteString("reason", broken.Reason.Text);
            }
        });

    /// <summary>A heading, the verdicts, and who loses what by each break. The claims are spelt out only in full.</summary>
    public static IEnumerable<ReportPart> Section(Arr<Finding> findings)
    {
        if (findings.IsEmpty)
        {
            yield break;
        }

        ReportColumn[] columns =
        [
            findings.Column("Invariant", finding => finding.Id),
            findings.Column("Guaranteed", finding => finding.Guaranteed),
            findings.Column("Verdict", finding => Cell(finding.Verdict)),
        ];
        yield return new ReportHeading("Invariants");
        yield return new ReportTable(columns) { Shown = Shown.WithoutAll };
        yield return new ReportTable([.. columns, findings.Column("Claim", finding => finding.Claim)]) { Shown = Shown.WithAll };
        foreach (var finding in findings.Broken())
        {
            yield return Breach(finding.Id, finding.Guaranteed, ((Verdict.Broken)finding.Verdict).Reason);
        }
    }

    public static ReportCell Cell(Verdict verdict) => verdict switch
    {
        Verdict.Holds => ReportCell.Toned("holds", Tone.Good),
        Verdict.Broken => ReportCell.Toned("BREAKS", Tone.Bad),
        _ => ReportCell.Toned("untested", Tone.Muted),
    };

    /// <summary>The ids of those that break, for one cell of a table of many results.</summary>
    public static ReportCell Breaks(Arr<Finding> findings) =>
        findings.Broken().Any()
            ? ReportCell.Toned(string.Join(", ", findings.Broken().Select(finding => finding.Id)), Tone.Bad)
            : ReportCell.Blank;

    public static ReportText Breach(string id, bool guaranteed, Reason reason) =>
        new($"{id} breaks, {(guaranteed ? "though it is guaranteed" : "which these rules allow")}. {reason.Text}", Tone.Bad);
}
