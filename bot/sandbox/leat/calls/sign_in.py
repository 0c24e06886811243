"""Answers the calls by which a contact proves an address or gets into the portal."""

from bot.leat import Code
from bot.sandbox.leat.given import Given
from bot.sandbox.leat.programme import Programme, Refusal
from bot.sandbox.leat.routes import Backend, Routes
from bot.sandbox.leat.shapes import Json

route = Routes()


def _need_portal(programme: Programme) -> None:
    if not programme.has_portal:
        raise Refusal(Code.NO_PORTAL)


@route("POST", "/contact-verification/send")
def send_code(api: Backend, given: Given) -> Json:
    email = given.text("email")
    _need_portal(api.p)
    api.p.mail_code(email)
    return {"type": "success", "message": "Sent."}


@route("POST", "/contact-verification/verify")
def verify(api: Backend, given: Given) -> Json:
    email = given.text("email")
    code = given.text("code")
    _need_portal(api.p)
    return {"uuid": api.p.verify(email, code).uuid}


@route("GET", "/contact-verification/auth-token/*")
def auth_token(api: Backend, given: Given, uuid: str) -> str:
    # Leat's page shows an object, but its recorded reply and its own client have a bare string.
    return api.p.sign_in_token(api.p.contact(uuid))


@route("GET", "/contacts-portal/auth-url")
def portal_url(api: Backend, given: Given) -> Json:
    return {"url": api.shapes.sign_in_url(api.p.contact(given.text("contact_uuid")))}
