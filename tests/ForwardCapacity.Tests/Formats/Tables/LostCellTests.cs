namespace ForwardCapacity.Tests;

/// <summary>Text that is valid CSV, but in which rows or cells have gone missing.</summary>
public sealed class LostCellTests : TableTest
{
    [Theory]
    [InlineData("id,kind,mw,note\nA,existing,5,\"\nB,existing,6,\"\n", 3)]
    [InlineData("id;note;kind;mw\nA;\";existing;5\nB;old;existing;6\nC;\";existing;7", 4)]
    [InlineData("note,id,kind,mw\n\",A,existing,5\n\",B,existing,6", 3)]
    [InlineData("id,kind,mw,note\r\nA,existing,5, \" \r\nB,existing,6, \" \r\n", 3)]
    public void Ditto_marks_are_refused(string table, int line) =>
        Assert.StartsWith($"t.csv:2: A quote here pairs with one on line {line}", Resources(table).Fault);

    [Fact]
    public void A_note_that_looks_like_rows_is_warned_of_and_another_is_not()
    {
        Assert.EndsWith("swallowed no row.", Resources("id,kind,mw,note\nA,existing,5,\"old\nB,existing,6,12\"").Warning);
        Assert.Single(Resources("id,kind,mw,note\nA,existing,5,\"\nold, but\nsound\"").Quiet.Rows);
    }

    [Theory]
    [InlineData("id,kind,mw,price\nA,existing,5,4\nB,existing,6", "t.csv:3: This row ends before 'price'")]
    [InlineData("id,kind,mw,note\nA,existing,5,\nB,existing,60,\nC,existing,7", "t.csv:4: The last row has fewer cells")]
    public void A_row_cut_short_is_warned_of(string table, string warning) =>
        Assert.StartsWith(warning, Resources(table).Warning);

    [Fact]
    public void A_remark_may_be_left_off() =>
        Assert.Equal(3, Resources("id,kind,mw,note\nA,existing,5\nB,existing,6,old\nC,existing,7").Quiet.Rows.Length);
}
