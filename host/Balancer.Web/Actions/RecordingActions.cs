using Balancer.Files;
using Balancer.Signals;

namespace Balancer.Web;

/// <summary>Brings recordings in, and what they show into a job.</summary>
internal sealed class RecordingActions(Workshop shop)
{
    private readonly SideFolder _folder = SideFolder.Recordings(shop.Folder);

    public Reply Upload(PageRequest visit)
    {
        byte[] contents = visit.Uploaded(Screen.MostRecordingBytes, out string name);
        return Open(visit, _folder.Add(name, path => AtomicFile.Write(path, contents)), "");
    }

    public Reply Take(PageRequest visit)
    {
        JobRequest open = shop.Open(visit);
        LiveInstrument instrument = open.Instrument ?? throw new NoSignalException(Say($"No instrument is attached."));
        bool isCoastDown = visit["what"] == "coast-down";
        Recording? recording = null;
        instrument.Interrupt(() =>
        {
            Station station = instrument.Station;
            recording = isCoastDown
                ? station.RecordCoastDown(null, CancellationToken.None)
                : station.Use(meter => meter.CaptureRaw(), null, CancellationToken.None).ToRecording();

            // The bench's hands start it again.
            if (isCoastDown)
            {
                station.Bench?.Machine.Start(station.Bench.Machine.SetRpm);
            }
        });
        string name = _folder.Add(Invariant($"{visit.JobName} {DateTime.Now:MMdd-HHmm}"), path =>
            RecordingFile.Write(path, recording!, instrument.Station.RecordingComment)
        );
        return Open(
            visit,
            name,
            $"&view={(isCoastDown ? "bode" : "spectrum")}&tach={recording!.Key?.Name}&unit={(instrument.Station.Path.InG ? "g" : "")}"
        );
    }

    public Reply Use(PageRequest visit)
    {
        var page = new AnalysisPage(visit, shop);
        shop.Change(visit, (open, guide) =>
        {
            if (visit["use"] == "resonances")
            {
                guide.Change(Resonances.Add(guide.Job, page.View().Resonances.Select(each => each.Rpm)));
                return;
            }

            var found = RecordedRuns.Of(
                page.Read(visit["file"]),
                guide.Job,
                page.Request,
                isSweep: page.Request.IsSweep
            );
            guide.Record(open.Step as MeasureStep ?? throw new StaleJobException(), found.Runs, found.ResonanceRpm);
        });
        return Reply.GoTo(visit.To());
    }

    private Reply Open(PageRequest visit, string name, string rest) =>
        Reply.GoTo($"{new AnalysisPage(visit, shop).Address}?file={Uri.EscapeDataString(name)}{rest}");
}
