"""The Bot API stand-in: `world` is what people see and do, `api` what the bot may call, `server` the HTTP."""
