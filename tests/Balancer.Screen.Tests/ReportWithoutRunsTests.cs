using Balancer.Web;

namespace Balancer.Screen.Tests;

public class ReportWithoutRunsTests
{
    /// <summary>Its amplitudes would be drawn as bars, and there are none yet.</summary>
    [Fact]
    public void A_job_with_no_key_and_no_runs_has_a_report_without_plots()
    {
        var job = new Job(["bearing"], [new Plane("disc")]) { Keyphasor = false };

        string report = Report.Of(job).ToString();

        Assert.Contains("The job is not finished", report);
        Assert.DoesNotContain("<svg", report);
    }
}
