namespace ForwardCapacity;

/// <summary>Folds over a tree whose nodes are numbered from 0, the root first and every parent before its children.</summary>
internal sealed class Tree(int[] parents)
{
    public int ParentOf(int node) => parents[node];

    /// <summary>Each node's own value, joined with each child's finished one.</summary>
    public T[] FromLeaves<T>(Func<int, T> own, Func<T, int, T, T> join)
    {
        var values = new T[parents.Length];
        for (var node = 0; node < values.Length; node++)
        {
            values[node] = own(node);
        }

        for (var child = values.Length - 1; child > 0; child--)
        {
            values[parents[child]] = join(values[parents[child]], child, values[child]);
        }

        return values;
    }

    /// <summary>The root's value, and each other node's from its parent's.</summary>
    public T[] FromRoot<T>(T root, Func<int, T, T> next)
    {
        var values = new T[parents.Length];
        values[0] = root;
        for (var node = 1; node < values.Length; node++)
        {
            values[node] = next(node, values[parents[node]]);
        }

        return values;
    }
}
