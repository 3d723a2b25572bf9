using Tomlyn.Syntax;

namespace Balancer.Files;

/// <summary>The values of a TOML file, built from the library's syntax so that each keeps its key and line.</summary>
internal sealed class TomlTree
{
    private readonly string _fileName;

    public TomlTree(string fileName, DocumentSyntax syntax)
    {
        _fileName = fileName;
        AddPairs(Root, syntax.KeyValues);
        foreach (TableSyntaxBase header in syntax.Tables)
        {
            TomlValue table = OpenTable(header);
            AddPairs(table, header.Items);
        }
    }

    public TomlValue Root { get; } = NewTable(key: "", line: 0);

    /// <summary>Each key-value pair and table header, in the file's order.</summary>
    public List<Statement> Statements { get; } = [];

    private static TomlValue NewTable(string key, int line) =>
        new(key, line, new OrderedDictionary<string, TomlValue>());

    private static string KeyBelow(TomlValue parent, string name) =>
        parent.Key.Length == 0 ? name : $"{parent.Key}.{name}";

    private static int LineOf(SyntaxNode node) => TomlSyntax.FirstLine(node.Span);

    private static string TextOf(BareKeyOrStringValueSyntax? name) =>
        name is BareKeySyntax bare ? bare.Key!.Text! : ((StringValueSyntax)name!).Value!;

    /// <summary>The parts of a dotted key.</summary>
    private string[] NamesIn(KeySyntax key)
    {
        if (key.DotKeys.ChildrenCount >= TomlSyntax.DeepestNesting)
        {
            throw NotToml(LineOf(key), Say($"a key is nested more than {TomlSyntax.DeepestNesting} deep"));
        }

        return [TextOf(key.Key), .. key.DotKeys.Select(dotted => TextOf(dotted.Key))];
    }

    /// <summary>Makes the tables on the way that are missing. In a list of tables, it takes the last.</summary>
    private TomlValue Descend(TomlValue table, IEnumerable<string> names, int line)
    {
        foreach (string name in names)
        {
            table.Table.TryAdd(name, NewTable(KeyBelow(table, name), line));
            TomlValue child = table.Table[name];
            table = child.IsList && child.List.Count > 0 ? child.List[^1] : child;
            if (!table.IsTable)
            {
                throw NotToml(line, Say($"{name} is already a value, and cannot be a table too"));
            }
        }

        return table;
    }

    private TomlValue OpenTable(TableSyntaxBase header)
    {
        string[] names = NamesIn(header.Name!);
        int line = LineOf(header.Name!);
        if (header is TableArraySyntax)
        {
            TomlValue parent = Descend(Root, names[..^1], line);
            AppendTable(parent, names[^1], line);
        }

        TomlValue table = Descend(Root, names, line);
        Statements.Add(new Statement(table.Key, line));
        return table;
    }

    /// <summary>For a header like <c>[[name]]</c>.</summary>
    private void AppendTable(TomlValue parent, string name, int line)
    {
        parent.Table.TryAdd(name, new TomlValue(KeyBelow(parent, name), line, new List<TomlValue>()));
        TomlValue tables = parent.Table[name];
        if (!tables.IsList)
        {
            throw NotToml(line, Say($"{name} is already defined"));
        }

        tables.List.Add(NewTable($"{tables.Key}[{tables.List.Count}]", line));
    }

    private void AddPairs(TomlValue table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            TomlValue added = AddPair(table, pair);
            Statements.Add(new Statement(added.Key, TomlSyntax.LastLine(pair.Value!.Span)));
        }
    }

    private TomlValue AddPair(TomlValue table, KeyValueSyntax pair)
    {
        string[] names = NamesIn(pair.Key!);
        int line = LineOf(pair.Key!);
        TomlValue parent = Descend(table, names[..^1], line);

        string name = names[^1];
        TomlValue value = Convert(pair.Value!, KeyBelow(parent, name));
        if (!parent.Table.TryAdd(name, value))
        {
            throw NotToml(line, Say($"{name} is given twice"));
        }

        return value;
    }

    private TomlValue Convert(ValueSyntax syntax, string key)
    {
        if (syntax is InlineTableSyntax inline)
        {
            return ConvertTable(inline, key);
        }

        object value = syntax switch
        {
            StringValueSyntax text => text.Value ?? "",
            IntegerValueSyntax whole => (double)whole.Value,
            FloatValueSyntax number => number.Value,
            BooleanValueSyntax flag => flag.Value,
            DateTimeValueSyntax time => time.Value.DateTime,
            _ => ConvertItems((ArraySyntax)syntax, key),
        };
        return new TomlValue(key, LineOf(syntax), value);
    }

    private TomlValue ConvertTable(InlineTableSyntax inline, string key)
    {
        TomlValue table = NewTable(key, LineOf(inline));
        foreach (InlineTableItemSyntax item in inline.Items)
        {
            AddPair(table, item.KeyValue!);
        }

        return table;
    }

    private List<TomlValue> ConvertItems(ArraySyntax array, string key) =>
        [.. array.Items.Select((item, index) => Convert(item.Value!, $"{key}[{index}]"))];

    private BadInputException NotToml(int line, Phrase cause) => TomlSyntax.NotToml(_fileName, line, cause);

    public readonly record struct Statement(string Key, int LastLine);
}
