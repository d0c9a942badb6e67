using ForwardCapacity;

var market = Market.Create(new MarketDraft
{
    Demand = new Curve((500, 14), (625, 8), (1000, 0)),
    Resources = [
        new ExistingResource("E1", mw: 525),
        new ExistingResource("R1", mw: 100, price: 7) { DeList = new DeList.Retirement() },
        new SponsoredResource("S1", mw: 100, price: 2) { Floor = new Price(10) }],
});
var lines = market.Map(Designs.Caspr(new CasprRules()).Run).Match(
    outcome => outcome.Awards.Map(award => $"{award.Resource.Id} holds {award.FinalMw} and is paid {award.Payment}"),
    faults => faults.Map(fault => fault.ToString()).ToArr());
Console.WriteLine(string.Join('\n', lines));
