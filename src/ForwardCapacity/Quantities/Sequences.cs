namespace ForwardCapacity;

/// <summary>Folds that let a rule carry a running figure without changing a variable.</summary>
internal static class Sequences
{
    /// <summary>Maps each item in turn, handing a state from each to the next.</summary>
    public static (Arr<TResult> Results, TState State) MapFold<T, TState, TResult>(
        this IEnumerable<T> items, TState state, Func<TState, T, (TResult Result, TState State)> step)
    {
        var results = new List<TResult>();
        foreach (var item in items)
        {
            (var result, state) = step(state, item);
            results.Add(result);
        }

        return (new(results), state);
    }

    /// <summary>Takes one step after another, and gives the first state that is the last.</summary>
    public static TState Until<TState>(TState state, Func<TState, TState> step, Func<TState, bool> isLast)
    {
        while (!isLast(state))
        {
            state = step(state);
        }

        return state;
    }

    /// <summary>Maps each item with its place. LanguageExt's own way copies the result twice.</summary>
    public static Arr<TResult> MapAt<T, TResult>(this Arr<T> items, Func<T, int, TResult> map)
    {
        var at = 0;
        return items.Map(item => map(item, at++));
    }

    /// <summary>The places of the items whose key an earlier item has.</summary>
    public static IReadOnlySet<int> Repeats<T>(this IEnumerable<T> items, Func<T, string> key)
    {
        var (seen, repeats) = (new System.Collections.Generic.HashSet<string>(), new System.Collections.Generic.HashSet<int>());
        foreach (var (at, item) in items.Index())
        {
            if (!seen.Add(key(item)))
            {
                repeats.Add(at);
            }
        }

        return repeats;
    }
}
