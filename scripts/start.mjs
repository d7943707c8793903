// `npm start` opens a slider; with arguments, it is the `detent` command.
if (process.argv.length === 2) process.argv.push("slider", "--title", "Volume", "--value", "40", "--unit", "%");
await import("../dist/cli.js");
