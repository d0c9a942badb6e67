using System.Text.Json;
using ForwardCapacity.Checking;

namespace ForwardCapacity.Formats;

public static partial class Reports
{
    /// <summary>A hunt for counterexamples, in any kind of market.</summary>
    /// <param name="title">Its heading. If blank, the design's name serves.</param>
    /// <param name="hunt">What <see cref="Hunt"/> found.</param>
    /// <param name="details">Where the counterexamples were saved, how to show them, and what was asked for.</param>
    public static Report Check<TMarket>(string title, HuntReport<TMarket> hunt, CheckDetails<TMarket> details) =>
        new(
            Titled(title, "A check of " + hunt.Design),
            new CheckDocument<TMarket>(hunt, details).Parts,
            json => WriteCheck(json, hunt, details))
        {
            BreaksGuarantee = hunt.Findings.Exists(finding =>
                finding.Counterexample.IsSome && (finding.Guaranteed || details.Required.Contains(finding.Id))),
            Warnings = hunt.Findings
                .Filter(finding => finding.Verdict is Verdict.Untested && details.Required.Contains(finding.Id))
                .Map(finding => $"{finding.Id} is required, but no case exercised it, so it is untested."),
        };

    private static void WriteCheck<TMarket>(Utf8JsonWriter json, HuntReport<TMarket> hunt, CheckDetails<TMarket> details)
    {
        json.WriteString("design", hunt.Design);
        json.WriteNumber("seed", hunt.Seed);
        json.WriteNumber("cases", hunt.Cases);
        json.WriteString("grid", details.Grid);
        json.WriteObjects("invariants", hunt.Findings, finding =>
        {
            json.WriteString("id", finding.Id);
            json.WriteString("claim", finding.Claim);
            json.WriteBoolean("guaranteed", finding.Guaranteed);
            json.WriteBoolean("required", details.Required.Contains(finding.Id));
            json.WritePropertyName("holds");
            json.WriteRawValue(finding.Verdict switch { Verdict.Holds => "true", Verdict.Broken => "false", _ => "null" });
            json.WriteNumber("cases", hunt.Cases);
            json.WriteNumber("exercised", finding.Exercised);
            json.WriteString("counterexample", details.Files.GetValueOrDefault(finding.Id));
            json.WriteString("reason", (finding.Verdict as Verdict.Broken)?.Reason.Text);
        });
    }
}
