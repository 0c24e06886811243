"""Serves the rewards' pictures, and the portal pages that pay a token or sign a contact in."""

from collections.abc import Mapping
from html import escape

from aiohttp import web

from bot.leat import Code
from bot.sandbox.leat.links import signed_names
from bot.sandbox.leat.programme import Programme, Refusal

_PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{name}</title><body style="font:18px system-ui;background:#f6efe6;display:grid;place-items:center;height:90vh">
<main style="background:#fff;padding:2rem 3rem;border-radius:1rem;text-align:center"><h1>{name}</h1>{body}</main>"""
_FORM = """<p>This link is worth {worth}.</p><form method="post"><label>Your address
<input name="email" type="email" required value="anna@example.com" style="font:inherit"></label>
<button style="font:inherit">Claim</button></form>"""
_PICTURE = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 150"><rect width="300" height="150"
fill="hsl({hue} 60% 86%)"/><circle cx="150" cy="75" r="58" fill="#fff8"/>
<text x="150" y="100" font-size="70" text-anchor="middle">{emoji}</text></svg>"""
LOGO_PATH = "/logo.svg"
_LOGO = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64"><circle cx="32" cy="32" r="32" fill="#f6c667"/>
<path d="M50 17l-12-1c-7 0-6 7-3 11s2 11-5 12c-6 1-11 0-15 3 2-8 9-12 17-11M29 39v14M34 38l3 7-8 2" fill="none"
stroke="#17474a" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"/></svg>"""
_CAUSES: dict[int, str] = {
    Code.NO_TOKEN: "This link is not valid.",
    Code.TOKEN_REDEEMED: "This link has been claimed already.",
    Code.NO_CONTACT: "That address is not a member.",
}


def add_routes(app: web.Application, programme: Programme) -> None:
    def page(status: int, body: str) -> web.Response:
        text = _PAGE.format(name=escape(programme.name), body=body)
        return web.Response(status=status, text=text, content_type="text/html")

    def in_words(credits: object) -> str:
        return f"{credits} {programme.credit_name or 'credits'}"

    def worth(link: Mapping[str, str]) -> str:
        return in_words(link["credits"]) if "credits" in signed_names(link) else f"a purchase of {link['unit_value']}"

    async def home(request: web.Request) -> web.Response:
        programme.catch_up()
        for contact in programme.contacts.values():
            if programme.sign_in_token(contact) == request.query.get("token"):
                return page(200, f"<p>{escape(contact.email)} has {escape(in_words(contact.balance))}.</p>")
        return page(400, f"<p>{_CAUSES[Code.NO_TOKEN]}</p>")

    async def token(request: web.Request) -> web.Response:
        status = 200
        try:
            programme.check_token(request.query)
            body = _FORM.format(worth=escape(worth(request.query)))
            if request.method == "POST":  # opening the link spends nothing
                contact = programme.contact_at(str((await request.post()).get("email", "")))
                entry = programme.claim(request.query, contact, channel="WIDGET")
                body = f"<p>You received {escape(in_words(entry.credits))}.</p>"
        except Refusal as refusal:
            status = 400
            body = f"<p>{_CAUSES.get(refusal.code, 'This link cannot be claimed.')}</p>"
        return page(status, body)

    async def picture(request: web.Request) -> web.Response:
        if not (reward := programme.rewards.get(request.match_info["uuid"])):
            raise web.HTTPNotFound
        return web.Response(
            text=_PICTURE.format(hue=reward.price % 360, emoji=reward.emoji), content_type="image/svg+xml"
        )

    async def logo(request: web.Request) -> web.Response:
        return web.Response(text=_LOGO, content_type="image/svg+xml")

    app.router.add_get(LOGO_PATH, logo)
    app.router.add_route("*", "/l", token)
    app.router.add_get("/home", home)
    app.router.add_get("/pictures/{uuid}.svg", picture)
