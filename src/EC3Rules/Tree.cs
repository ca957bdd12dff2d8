namespace EC3Rules;

/// <summary>Walks a tree without the chain of iterators that a recursive SelectMany builds for every node.</summary>
internal static class Tree
{
    /// <summary>Each node before its children.</summary>
    public static List<T> Flatten<T>(T root, Func<T, IEnumerable<T>> childrenOf)
    {
        var nodes = new List<T>();
        void Add(T node)
        {
            nodes.Add(node);
            foreach (var child in childrenOf(node))
                Add(child);
        }

        Add(root);
        return nodes;
    }
}
