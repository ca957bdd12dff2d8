using System.Text;
using EC3Rules.Cli;

using var profile = StartProfile.For(args);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return App.Run(args, Console.Out, Console.Error);
