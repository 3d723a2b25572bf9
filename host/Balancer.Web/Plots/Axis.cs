namespace Balancer.Web;

/// <summary>From a range of values to a stretch of the page, with round ticks.</summary>
internal sealed class Axis
{
    private readonly double _least,
        _most,
        _from,
        _to,
        _step;

    public Axis(double least, double most, double from, double to, bool isRounded, double? step = null)
    {
        (_from, _to, _step) = (from, to, step ?? Canvas.RoundStep(most - least, 6));
        (_least, _most) = isRounded
            ? (Math.Floor(least / _step) * _step, Math.Ceiling(most / _step) * _step)
            : (least, most);
        _most = _most > _least ? _most : _least + _step;
    }

    public IEnumerable<double> Ticks =>
        Enumerable
            .Range(0, 12)
            .Select(i => (Math.Ceiling((_least / _step) - 1e-9) + i) * _step)
            .TakeWhile(tick => tick <= _most + (1e-9 * _step));

    public double At(double value) => double.Lerp(_from, _to, (value - _least) / (_most - _least));
}
