using ForwardCapacity.Cli;

return CommandLine.Run(args, Terminal.OfProcess());
