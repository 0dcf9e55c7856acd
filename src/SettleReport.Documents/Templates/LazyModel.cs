using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace SettleReport.Documents.Templates;

/// <summary>A model whose costly members are built when a template first asks for them.</summary>
internal sealed class LazyModel : ScriptObject
{
    private readonly Dictionary<string, Func<object>> pending = [];

    public LazyModel() { }

    public LazyModel(Func<object> build, string member) => Defer(member, build);

    public LazyModel Defer(string member, Func<object> build)
    {
        pending[member] = build;
        this[member] = null;
        return this;
    }

    public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value)
    {
        if (pending.Remove(member, out var build))
        {
            base.TryGetValue(context, span, member, out object? assigned);
            this[member] = assigned ?? build();
        }

        return base.TryGetValue(context, span, member, out value);
    }
}
