using System.Text.Json.Nodes;
using Balancer.Rotors;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>A model's best planes, probes and speeds, as tables or as JSON.</summary>
internal static class RankingView
{
    public static void Print(Terminal terminal, Ranking ranking)
    {
        terminal.Line(
            Say(
                $"""
                Best first, with each mode's deflection there against its largest. One that adds under 0.2 is not
                worth having.
                """
            )
        );
        terminal.Table(Rows("plane", ranking.Planes, ranking.Speeds));
        terminal.Table(Rows("probe", ranking.Probes, ranking.Speeds));
        terminal.Lines(ranking.Speeds.Select(Advice), "");
    }

    public static JsonObject ToJson(Ranking ranking) =>
        new()
        {
            ["planes"] = ranking.Planes.ToJson(PlaceJson),
            ["probes"] = ranking.Probes.ToJson(PlaceJson),
            ["speeds"] = ranking.Speeds.ToJson(SpeedJson),
        };

    private static List<Phrase[]> Rows(string kind, RankedPlace[] places, RankedSpeed[] speeds)
    {
        Phrase[] heading = [kind, "adds", .. speeds.Select(speed => Say($"mode {speed.Mode}"))];
        List<Phrase[]> rows = [heading];
        foreach (RankedPlace place in places)
        {
            IEnumerable<Phrase> shares = place.Shares.Select(share => Say($"{share:0.00;-0.00;0.00}"));
            rows.Add([place.Name, Say($"{place.Adds:0.00}"), .. shares]);
        }

        return rows;
    }

    private static Phrase Advice(RankedSpeed speed)
    {
        double percent = 100 * speed.Share;
        return Say(
            $"""
            Mode {speed.Mode} is critical at {speed.CriticalRpm:0} rpm. Balance it at {speed.Rpm:0} rpm, where it is
            {percent:0} % of the response.
            """
        );
    }

    private static JsonObject PlaceJson(RankedPlace place) =>
        new()
        {
            ["name"] = place.Name,
            ["adds"] = place.Adds,
            ["shares"] = place.Shares.ToJson(share => share),
        };

    private static JsonObject SpeedJson(RankedSpeed speed) =>
        new()
        {
            ["mode"] = speed.Mode,
            ["critical_rpm"] = speed.CriticalRpm,
            ["rpm"] = speed.Rpm,
            ["share"] = speed.Share,
        };
}
