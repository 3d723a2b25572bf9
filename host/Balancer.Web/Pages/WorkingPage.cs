namespace Balancer.Web;

/// <summary>"Show the working": the constructions that one would draw by hand, with this job's numbers.</summary>
internal static class WorkingPage
{
    public static Markup Of(JobRequest open)
    {
        Solution? solution = Results.TrySolve(open.Job).Solution;
        Job job = solution?.Model?.Job ?? open.Job;
        Markup[] cards = [.. VectorCards.Of(job, solution), .. AmplitudeCards.Of(job, solution)];
        Markup content = cards.Length > 0 ? WithCaveat(cards) : NothingToDraw();
        return Frame.Page(open, "/working", Say($"Show the working"), content);
    }

    private static Markup WithCaveat(Markup[] cards)
    {
        Phrase caveat = Say(
            $"""
            The solver fits all the runs at once, so after a check run its answer differs a little from these drawings.
            """
        );
        return H(
            $"""
            <div class="planes">{Concat(cards)}</div>
            <p class="quiet">{caveat}</p>
            """
        );
    }

    private static Markup NothingToDraw()
    {
        Phrase reason = Say(
            $"""
            The constructions appear here once there are trial runs to draw. Without phase, they are drawn for one
            plane only.
            """
        );
        return H($"<p>{reason}</p>");
    }
}
