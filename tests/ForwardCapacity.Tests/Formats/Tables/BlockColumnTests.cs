namespace ForwardCapacity.Tests;

/// <summary>Blocks in columns side by side.</summary>
public sealed class BlockColumnTests : TableTest
{
    private const string Header = "id,kind,mw,price,MW 2,Price 2 ($/kW-month),mw_5,price_5\n";

    [Theory]
    [InlineData("A,new,5,1,6,2,7,3", "blocks: [[5, 1], [6, 2], [7, 3]]")]
    [InlineData("A,new,5,1,,,7,0", "blocks: [[7, 0], [5, 1]]")]
    [InlineData("A,new,5,1,0,0,0,", "mw: 5, price: 1")]
    [InlineData("A,existing,5,,6,2,,", "blocks: [[5, 0], [6, 2]]")]
    public void Each_pair_is_a_block(string row, string offer) => Assert.EndsWith(offer, Resources(Header + row).Quiet.Rows[0]);

    [Theory]
    [InlineData("A,existing,5,1,6,,,", "t.csv:2: Resource A has no price-2.")]
    [InlineData("A,existing,5,1,,2,,", "t.csv:2: Resource A has no mw-2.")]
    [InlineData("A,existing,5,1,-6,2,,", "t.csv:2: Resource A offers -6 MW.")]
    [InlineData("A,existing,5,1,six,2,,", "t.csv:2: The mw-2 of resource A is 'six'")]
    public void Half_a_block_is_refused(string row, string fault) => Assert.StartsWith(fault, Resources(Header + row).Fault);

    [Fact]
    public void A_column_with_no_partner_is_left_out()
    {
        var loaded = Resources("id,kind,mw,price,price 2\nA,new,5,1,2\nB,new,5,1,2");
        Assert.Equal("id: A, kind: new, mw: 5, price: 1", loaded.Rows[0]);
        Assert.Equal("t.csv:1: The column for price-2 is ignored, since there is none for mw-2.", loaded.Warning);
    }

    [Fact]
    public void A_publishers_segments_are_guessed() => Assert.EndsWith(
        "columns: { mw: Segment 1 MW, price: Segment 1 Price, mw-2: Segment 2 MW, price-2: Segment 2 Price }",
        Resources("id,kind,Segment 1 MW,Segment 1 Price,Segment 2 MW,Segment 2 Price\nA,new,1,2,3,4").Fault);
}
