namespace ForwardCapacity.Formats;

/// <summary>A period's <c>auction</c>, cleared.</summary>
/// <param name="Period">The period that follows it.</param>
/// <param name="Warnings">What its own report would warn of, such as a result that is not proven best.</param>
internal sealed record AuctionLink(PeriodDraft Period, string[] Warnings);
