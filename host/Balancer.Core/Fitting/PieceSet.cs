namespace Balancer.Core;

/// <summary>Some pieces of stock in some holes, as a chain that shares its start with other sets.</summary>
/// <param name="Rest">The set without its last piece; null for the empty set.</param>
/// <param name="Hole">The last piece's place among the open holes.</param>
/// <param name="Size">The last piece's place in the stock.</param>
/// <param name="Total">The vector sum of all its pieces.</param>
/// <param name="Count">How many pieces.</param>
internal sealed record PieceSet(PieceSet? Rest, int Hole, int Size, WeightVector Total, int Count)
{
    public static readonly PieceSet Empty = new(Rest: null, Hole: -1, Size: -1, WeightVector.Zero, Count: 0);

    /// <summary>From the last piece back to the first.</summary>
    public IEnumerable<PieceSet> Pieces
    {
        get
        {
            for (PieceSet set = this; set.Rest is not null; set = set.Rest)
            {
                yield return set;
            }
        }
    }

    public int FirstHole => Count <= 1 ? Hole : Rest!.FirstHole;

    /// <summary>How many of its pieces are of this size.</summary>
    public int CountOf(int size)
    {
        int count = 0;
        for (PieceSet set = this; set.Rest is not null; set = set.Rest)
        {
            if (set.Size == size)
            {
                count++;
            }
        }

        return count;
    }
}
