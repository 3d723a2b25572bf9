using System.Text;
using ExcelDataReader;

namespace Balancer.Files;

/// <summary>A workbook's first sheet that holds a table, as tab-separated text, so that it reads like any other.</summary>
internal sealed class SheetText : TextReader
{
    private readonly string _path;
    private readonly FileStream _file;
    private readonly IExcelDataReader _book;
    private string _line = "";
    private int _taken;

    public SheetText(string path)
    {
        // The library asks for a Windows code page, even for a file that does not use one.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        (_path, _file) = (path, TextFile.Open(path));
        _book = Guarded(() =>
        {
            IExcelDataReader book = ExcelReaderFactory.CreateReader(_file);
            while (
                (book.RowCount < 3 || book.FieldCount < 2 || book.VisibleState is "hidden" or "veryhidden")
                && book.NextResult()
            ) { }

            return book;
        });
    }

    public override int Peek()
    {
        if (_taken == _line.Length)
        {
            (_line, _taken) = (Guarded(NextLine), 0);
        }

        return _line.Length > 0 ? _line[_taken] : -1;
    }

    public override int Read() => Peek() < 0 ? -1 : _line[_taken++];

    protected override void Dispose(bool disposing)
    {
        _book.Dispose();
        _file.Dispose();
        base.Dispose(disposing);
    }

    private static string Cell(object? value) =>
        value switch
        {
            double number => number.ToString("R", System.Globalization.CultureInfo.InvariantCulture),
            bool flag => flag ? "1" : "0",
            TimeSpan span => Cell(span.TotalSeconds),
            DateTime date => Invariant($"{date:yyyy-MM-dd'T'HH:mm:ss.FFFFFFF}"),
            _ => string.Concat(
                Invariant($"{value}")
                    .Select(letter =>
                        char.IsControl(letter) ? ' '
                        : letter == '"' ? '\''
                        : letter
                    )
            ),
        };

    private string NextLine() =>
        _book.Read()
            ? string.Join('\t', Enumerable.Range(0, _book.FieldCount).Select(column => Cell(_book.GetValue(column))))
                + "\n"
            : "";

    /// <summary>A damaged workbook can fail in the zip, the XML or the library, each with exceptions of its own.</summary>
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            _file.Dispose();
            throw new BadInputException(
                Say(
                    $"{_path} is not a whole Excel workbook, or it has a password. Save it again, as xlsx or CSV. ({problem.Message})"
                )
            );
        }
    }
}
