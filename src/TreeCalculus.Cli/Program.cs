using TreeCalculus.Cli;
using TreeCalculus.Cli.Hosting;

return (int)Application.Run(args, Terminal.OfProcess());
