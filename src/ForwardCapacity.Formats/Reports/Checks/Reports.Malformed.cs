namespace ForwardCapacity.Formats;

public static partial class Reports
{
    /// <summary>For an outcome whose rows do not fit its market, and so make no table: the verdicts alone.</summary>
    internal static Report Malformed(string title, string design, Arr<Finding> findings) => new(
        Titled(title, "A result under " + design),
        () =>
        [
            new ReportText("The result is not well formed, so its figures are not shown.", Tone.Bad),
            .. FindingPieces.Section(findings),
            new ReportTable(findings.Column("id", finding => finding.Id), findings.Column("holds", finding =>
                finding.Verdict is not Verdict.Broken))
            {
                IsCsv = true,
                Shown = Shown.Never,
            },
        ],
        json =>
        {
            json.WriteString("design", design);
            json.WriteInvariants(findings);
        })
    {
        BreaksGuarantee = findings.BreaksGuarantee(),
        BreaksClause = true,
        Findings = findings,
    };
}
