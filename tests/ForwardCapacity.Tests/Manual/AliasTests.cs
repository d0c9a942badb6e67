using ForwardCapacity;
using FsCheck;
using FsCheck.Fluent;

#region alias
using Outcome = ForwardCapacity.Outcome;
#endregion

// Outside the library's namespace, as a user's code is, where both have an Outcome.
namespace Outside;

public class AliasTests
{
    [Fact]
    public void The_alias_settles_the_clash_with_FsCheck() =>
        Prop.ForAll(ForwardCapacity.Checking.Generators.Markets(), market =>
        {
            Outcome outcome = Designs.Mopr.Run(market);
            Assert.Equal(market.Resources.Count, outcome.Awards.Count);
        }).Check(Config.QuickThrowOnFailure.WithMaxTest(5).WithReplay(1, 1).WithQuietOnSuccess(true));
}
