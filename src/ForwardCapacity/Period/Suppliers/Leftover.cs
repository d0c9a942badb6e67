namespace ForwardCapacity;

/// <summary>
/// Shares what performance payments leave over pro rata to obligations, and takes nobody past a stop-loss limit.
/// </summary>
internal static class Leftover
{
    public static void Share(PerformanceAccount[] accounts, Money leftover, DateOnly date)
    {
        if (leftover == Money.Zero)
        {
            return;
        }

        // Those with the least room for each MW reach their limit first, and the others then carry the rest.
        var obliged = accounts.Where(account => account.Supplier.Mw > Megawatts.Zero)
            .OrderBy(account => account.Room.IfNone(Money.Zero) / account.Supplier.Mw.Value).ToArray();
        var (left, among) = (leftover, obliged.Total(account => account.Supplier.Mw));
        foreach (var account in obliged)
        {
            var due = left * (account.Supplier.Mw / among);
            var share = account.Room.Match(room => Money.Max(due, -room), due);
            account.Post(new(date, LineItem.LeftoverShare, share, share == due
                ? Explain(leftover, account.Supplier.Mw)
                : new("share-stopped", $"Its share of a shortfall of {-leftover} ends at its stop-loss limit.")));
            (left, among) = (left - share, among - account.Supplier.Mw);
        }

        // With every obligation at its limit, only the suppliers that have none are still owed money.
        var unobliged = accounts.Where(account => left != Money.Zero && account.Supplier.Mw == Megawatts.Zero).ToArray();
        var owed = unobliged.Total(account => account.InMonth);
        foreach (var account in unobliged.Where(account => account.InMonth > Money.Zero))
        {
            account.Post(new(date, LineItem.LeftoverShare, left * (account.InMonth / owed),
                new("unfunded", $"Every obligation is at its stop-loss limit, so {-left} of payments cannot be funded.")));
        }
    }

    private static Reason Explain(Money leftover, Megawatts mw) => leftover > Money.Zero
        ? new("share-of-surplus", $"The share for {mw} of a surplus of {leftover}.")
        : new("share-of-shortfall", $"The share for {mw} of a shortfall of {-leftover}.");
}
