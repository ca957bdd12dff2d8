using System.CommandLine;
using EC3Rules.Cases;
using EC3Rules.Diagnostics;
using EC3Rules.Evaluation;
using EC3Rules.Reports.Writing;
using EC3Rules.Tracing;
using Newtonsoft.Json.Linq;

namespace EC3Rules.Cli.Commands;

/// <summary>ec3 check CASE... [--report FILE]</summary>
internal sealed class CheckCommand(Terminal terminal)
{
    private readonly CommonOptions common = new();
    private readonly Argument<string[]> cases = new("CASE") { Description = "One or more case files", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> report = new("--report") { Description = "Write the calculation sheet; the ending picks .html or .md", HelpName = "FILE" };

    public static Command Create(Terminal terminal)
    {
        var check = new CheckCommand(terminal);
        var command = new Command("check", "Check cases, and print each verdict") { check.cases, check.report, check.common.Annex, check.common.Rules, check.common.Set, check.common.Json };
        command.SetAction(check.Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var (paths, reportPath) = (parsed.GetRequiredValue(cases), parsed.GetValue(report));
        if (paths.FirstOrDefault(path => path.StartsWith('-') && !File.Exists(path)) is { } option)
            throw new BadInputException(Location.Named("ec3"), $"unknown option {Spelling.Quote(option)}; {Spelling.Hint(option, parsed.CommandResult.Command.Options.Select(known => known.Name))}");
        var format = reportPath is null ? null : ReportFormat.For(reportPath);
        if (format != null && paths.Length > 1)
            throw new BadInputException(Location.Named("--report"), "a report holds one case; check the cases one at a time");
        var changes = Entries.FromArguments(parsed.GetValue(common.Set) ?? []);
        var results = paths.Select(path => Check(path, changes, parsed)).ToList();
        var traces = results.OfType<Trace>().ToList();
        if (format != null && traces is [var trace])
        {
            OutputFile.Write(reportPath!, TemplateRenderer.Render(trace, format));
            terminal.Tell($"Wrote {reportPath}");
        }
        if (!parsed.GetValue(common.Json))
            terminal.Print(string.Join('\n', traces.Select(TerminalText.Summary)));
        else if (paths.Length > 1 || traces.Count > 0)
            terminal.Print(paths.Length > 1 ? new JArray(traces.Select(ResultJson.Of)) : ResultJson.Of(traces[0]));
        return ExitCode.Gravest([.. results.Select(result => result is null ? ExitCode.BadInput : ExitCode.Of(result.Verdict))]);
    }

    // One bad case does not keep the others from being checked.
    private Trace? Check(string path, Entries changes, ParseResult parsed)
    {
        try
        {
            var file = CaseReader.Read(path).With(changes);
            var trace = CaseChecker.Check(common.CatalogOf(parsed, file), file);
            terminal.Tell(trace.Warnings);
            return trace;
        }
        catch (BadInputException problem)
        {
            terminal.Tell(problem.Diagnostics);
            return null;
        }
    }
}
