namespace ForwardCapacity.Tests;

/// <summary>A scenario in real/year names ../t.csv, and is reached through a link beside real.</summary>
public sealed class LinkTests : TableTest
{
    [Theory]
    [InlineData("link/s.yaml")]
    [InlineData("chain/s.yaml")]
    [InlineData("link/../year/s.yaml")]
    public void The_parent_of_a_linked_folder_is_its_targets(string path)
    {
        if (Linked())
        {
            Scratch.Write("real/t.csv", "id,kind,mw\nMeant,existing,5");
            var loaded = LoadFile(Scratch.PathOf(path));
            Assert.StartsWith("id: Meant", loaded.Quiet.Rows[0]);
            Assert.Contains(Scratch.PathOf("real/t.csv"), loaded.Scenario.Files.AsEnumerable());
        }
    }

    [Fact]
    public void A_file_only_beside_the_link_is_read_with_a_warning()
    {
        if (Linked())
        {
            Assert.EndsWith("leads to no file, so 't.csv' is read.", LoadFile(Scratch.PathOf("link/s.yaml")).Warning);
        }
    }

    // Windows lets few users make links.
    private bool Linked()
    {
        if (OperatingSystem.IsWindows())
        {
            return false;
        }

        Directory.CreateDirectory(Scratch.PathOf("real/year"));
        Directory.CreateSymbolicLink(Scratch.PathOf("link"), "real/year");
        Directory.CreateSymbolicLink(Scratch.PathOf("chain"), "link/../year");
        Scratch.Write("real/year/s.yaml", Offers.Head + "resources: ../t.csv");
        Scratch.Write("t.csv", "id,kind,mw\nOther,existing,5");
        return true;
    }
}
