namespace Balancer.Files;

/// <summary>What each column of a table of runs holds. With a column of points, it has one reading a row.</summary>
[EnglishOnly]
internal sealed record RunColumns(
    TableColumn? Run,
    TableColumn? Point,
    TableColumn? Rpm,
    TableColumn? Excluded,
    VectorColumns[] Readings,
    VectorColumns[] Weights
)
{
    public List<(string Point, Reading Reading)> ReadingsIn(TableRow row)
    {
        List<(string Point, Reading Reading)> readings = [];
        foreach (VectorColumns columns in Readings)
        {
            if (columns.Read(row) is not var (amplitude, phase))
            {
                continue;
            }

            if (amplitude < 0)
            {
                throw row.Fault(Say($"an amplitude cannot be negative."));
            }

            readings.Add((PointName(row, columns), Reading.Typed(amplitude, phase)));
        }

        return readings;
    }

    /// <summary>A mass that is empty or 0 is no weight.</summary>
    public Weight[] WeightsIn(TableRow row)
    {
        List<Weight> weights = [];
        foreach (VectorColumns plane in Weights)
        {
            if (plane.Read(row) is not var (mass, angle) || mass == 0)
            {
                continue;
            }

            if (angle is null)
            {
                string heading = Quoted(plane.Size.Name);
                throw row.Fault(Say($"the mass in {heading} has no angle. Name its column with --angle."));
            }

            weights.Add(new Weight(plane.Name, mass, angle.Value));
        }

        return [.. weights];
    }

    private string PointName(TableRow row, VectorColumns columns)
    {
        if (Point is null)
        {
            return columns.Name;
        }

        return Readings.Length == 1 ? row[Point] : $"{row[Point]} {columns.Name}";
    }
}
