using Balancer.Signals;

namespace Balancer.Files.Tests;

public sealed class ShortTableTests : IDisposable
{
    private static readonly RunColumnNames NoNames = new(null, null, null, [], [], [], []);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("2026-03-04", "2026-03-25T08:00:00Z")]
    [InlineData("04/03/2026", "25/03/2026")]
    [InlineData("3/4/26 2:30 PM", "3/25/26 9:00 AM")]
    [InlineData("04.03.2026", "25.03.2026")]
    [InlineData("4 Mar 2026", "March 25th, 2026")]
    [InlineData("4. März 2026", "25 de março de 2026")]
    [InlineData("20260304", "2026/03/25")]
    [InlineData("46085", "46106")]
    public void Dates_are_read_in_their_usual_spellings(string first, string second) =>
        Assert.Equal(
            [new DateTime(2026, 3, 4), new DateTime(2026, 3, 25)],
            History(first, second).Select(entry => entry.Date.Date)
        );

    [Fact]
    public void Dates_whose_order_is_in_doubt_are_refused() =>
        Assert.Contains(
            "--date-order",
            Assert.Throws<BadInputException>(() => History("01/02/2026", "02/01/2026")).Message
        );

    [Fact]
    public void A_date_that_is_none_is_told_with_its_line() =>
        Assert.Contains(
            "line 3: \"2026-02-30\"",
            Assert.Throws<BadInputException>(() => History("2026-02-01", "2026-02-30")).Message
        );

    [Theory]
    [InlineData("run,A amp,A phase,B amp,B phase,hub mass,hub angle\nas found,6,96,7,300,,\ntrial,5,345,4,281,20,45\n")]
    [InlineData(
        "hub angle,A amp,B phase,run,B amp,A phase,hub mass\n"
            + ",6,300,\"as\nfound\",7,96,\n45,5,281,trial,4,345,20\nTotal,11,581,,11,441,20\n"
    )]
    [InlineData("Run,A,B,hub weight\nas found,6@96,7@300,\ntrial,5@345,4@281,20@45\n")]
    [InlineData(
        "run\tsensor\tamplitude\tphase\thub mass\tangle\n"
            + "1\tA\t6\t96\t0\t0\n1\tB\t7\t300\t0\t0\n2\tB\t4\t281\t20\t45\n2\tA\t5\t345\t20\t45\n"
    )]
    [InlineData("run,point,amp,phase,hub mass,angle\nfirst,A,6,96,,\n,B,7,300,,\nnext,A,5,345,20,45\n,B,4,281,,\n")]
    [InlineData(" ;pp;phase;hub mass;phase\nA;6;96;0;0\nB;7;-60;0;0\nA;5;345;20,0;45\nB;4;281;20,0;45\n")]
    public void Each_layout_gives_the_same_job(string table)
    {
        var (job, warnings) = RunsImport.Read(_scratch.Write("runs.csv", table), NoNames, default);
        Assert.Equal(["A", "B"], job.Points);
        Assert.Equal(
            [new Reading(6, 96), new Reading(7, 300), new Reading(5, 345), new Reading(4, 281)],
            job.Runs.SelectMany(run => run.Readings)
        );
        Assert.Empty(job.Runs[0].Weights);
        Assert.Equal([new Weight("hub", 20, 45)], job.Runs[1].Weights);
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_stray_row_is_named_and_columns_can_be()
    {
        string path = _scratch.Write("runs.csv", "B,9,1,0,0\nA,6,96,0,0\nB,7,300,0,0\nA,5,345,20,45\nB,4,281,20,45\n");
        Assert.Contains(
            "--mass",
            Assert.Throws<BadInputException>(() => RunsImport.Read(path, NoNames, default)).Message
        );
        var (job, warnings) = RunsImport.Read(
            path,
            new RunColumnNames(null, "1", null, ["2"], ["3"], ["4"], ["5"]),
            default
        );
        Assert.Equal([7.0, 6, 4, 5], job.Runs.SelectMany(run => run.Readings).Select(reading => reading.Amplitude));
        Assert.StartsWith("Line 1 was left out", Assert.Single(warnings).Message);
    }

    [Fact]
    public void Exported_runs_come_back()
    {
        Job job = JobFile.Open(Repository.PathOf("examples/fan.toml")).Job;
        Job back = RunsImport.Read(_scratch.Write("runs.csv", RunsTable.Write(job)), NoNames, job.Conventions).Job;
        Assert.Equal(job.Planes.Select(plane => plane.Name), back.Planes.Select(plane => plane.Name));
        Assert.Equal(job.Runs.SelectMany(run => run.Readings), back.Runs.SelectMany(run => run.Readings));
    }

    [Fact]
    public void A_table_of_nothing_but_totals_is_refused()
    {
        string path = _scratch.Write("runs.csv", "run,point,amp,phase,mass,angle\ntotal,A,6,96,1,2\n");
        var refusal = Assert.Throws<BadInputException>(() => RunsImport.Read(path, NoNames, default));
        Assert.Contains("no run has a reading", refusal.Message);
    }

    private HistoryEntry[] History(params string[] dates)
    {
        string rows = string.Concat(dates.Select(date => $"{date};1,5;0,5\n"));
        string path = _scratch.Write("h.csv", "Date;1X;2X\n" + rows);
        return HistoryTable.Read(path, dayFirst: null).Entries;
    }
}
