namespace Balancer.Files;

/// <summary>A size and its angle: in two columns, or in one as <c>6.28@96</c>.</summary>
/// <param name="Name">Of the point or the plane.</param>
internal sealed record VectorColumns(string Name, TableColumn Size, TableColumn? Angle)
{
    /// <summary>Null for an empty cell.</summary>
    public (double Size, double? Angle)? Read(TableRow row)
    {
        if (TypedText.HasAngleSign(row[Size]))
        {
            return ReadFromOneCell(row);
        }

        if (row.OptionalNumber(Size) is not { } size)
        {
            return null;
        }

        return (size, row.OptionalNumber(Angle));
    }

    private (double Size, double? Angle) ReadFromOneCell(TableRow row)
    {
        try
        {
            return TypedText.Vector(row[Size]);
        }
        catch (BadInputException problem)
        {
            throw row.Fault(problem.Phrase);
        }
    }
}
