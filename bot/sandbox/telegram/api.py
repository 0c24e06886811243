"""Answers the Bot API methods that the bot uses, with Telegram's refusals."""

import asyncio
import contextlib
import json
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import partialmethod
from html import escape
from itertools import islice
from typing import Any

from bot.sandbox.faults import TelegramFault
from bot.sandbox.telegram import rules
from bot.sandbox.telegram.rules import ApiError, bad
from bot.sandbox.telegram.world import BOT, Chat, Json, Message, World

TOKEN = f"{BOT.id}:sandbox-token-that-opens-nothing-at-all"
TAP_SECONDS = 15
_ADMIN_RIGHTS = (
    "can_be_edited is_anonymous can_manage_chat can_delete_messages can_manage_video_chats can_restrict_members "
    "can_promote_members can_change_info can_invite_users can_post_stories can_edit_stories can_delete_stories"
)

Fields = Mapping[str, Any]
"""Values are strings, as in a form. An upload is a pair of name and content."""


class ChatRefusal(ApiError):
    """Reports a refusal that is about the chat, and no mistake of the bot's."""


class BotApi:
    def __init__(self, world: World, *, paced: bool = True) -> None:
        self.world = world
        self.flood = rules.FloodControl() if paced else None
        self.webhook: Json = {}
        self.webhook_error: Json = {}
        self.menus: dict[tuple[str, str], list[Json]] = {}
        self.menu_button: Json = {"type": "default"}
        self.refusals: Counter[str] = Counter()
        """This counts what the bot got wrong, by description. Injected faults are not counted."""
        self.failed_lookups = 0
        """The webhook's host will not be found this many times."""
        self.called: Counter[str] = Counter()
        self._webhook_set_at = -1.0
        self._polls = 0
        self._confirmed: list[Json] = []

    async def answer(self, token: str, method: str, fields: Fields) -> tuple[int, Json]:
        call = getattr(self, "on_" + re.sub("[A-Z]", lambda upper: "_" + upper[0].lower(), method), None)
        fault = None
        self.called[method] += 1
        try:
            if token != TOKEN:
                raise ApiError(401, "Unauthorized")
            if not call:
                raise ApiError(404, "Not Found")
            if method.startswith(("send", "edit")):
                fault = self.world.faults.draw((TelegramFault.TOO_MANY, TelegramFault.SERVER_ERROR))
            if fault:
                raise rules.too_many(1) if fault == TelegramFault.TOO_MANY else ApiError(502, "Bad Gateway")
            result = call(fields)
            return 200, {"ok": True, "result": await result if asyncio.iscoroutine(result) else result}
        except ApiError as error:
            self.refusals[error.description] += not fault and not isinstance(error, ChatRefusal)
            body = {"ok": False, "error_code": error.status, "description": error.description}
            return error.status, body | ({"parameters": error.parameters} if error.parameters else {})

    def on_get_me(self, fields: Fields) -> Json:
        return BOT.to_json()

    # Updates

    async def on_get_updates(self, fields: Fields) -> list[Json]:
        world = self.world
        waiting = self.world.waiting
        if self.webhook:
            raise ApiError(409, "Conflict: can't use getUpdates method while webhook is active")
        self._note_allowed(fields)
        self._polls = mine = self._polls + 1
        while waiting and waiting[0]["update_id"] < int(fields.get("offset", 0)):
            self._confirmed = [*self._confirmed[-9:], waiting.popleft()]
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(float(fields.get("timeout", 0))):
                while not waiting and self._polls == mine and not self.webhook:
                    await world.next_change()
        if self.webhook:
            raise ApiError(409, "Conflict: terminated by setWebhook request")
        if self._polls != mine:
            raise ApiError(409, "Conflict: terminated by other getUpdates request")
        batch = list(islice(waiting, 100))
        fault = world.faults.draw((TelegramFault.REPEATED, TelegramFault.REORDERED)) if batch else None
        if fault == TelegramFault.REPEATED:
            return [*self._confirmed, *batch[:1], *batch]
        return batch[::-1] if fault else batch

    def on_set_webhook(self, fields: Fields) -> bool:
        if not re.fullmatch(r"[\w-]{1,256}", fields.get("secret_token", "none"), re.ASCII):
            raise bad("secret token contains unallowed characters")
        if self.world.clock() < self._webhook_set_at + 1:
            raise rules.too_many(1)
        self._webhook_set_at = self.world.clock()
        if self.failed_lookups:
            self.failed_lookups -= 1
            raise bad("bad webhook: Failed to resolve host: Temporary failure in name resolution")
        self._note_allowed(fields)
        self.webhook = dict(fields)
        self.world.changed()
        return True

    def _note_allowed(self, fields: Fields) -> None:
        if "allowed_updates" in fields:
            self.world.allowed_updates = json.loads(fields["allowed_updates"])

    def on_delete_webhook(self, fields: Fields) -> bool:
        self.webhook = {}
        return True

    def on_get_webhook_info(self, fields: Fields) -> Json:
        state = {"url": self.webhook.get("url", ""), "pending_update_count": len(self.world.waiting)}
        return state | {"has_custom_certificate": False} | self.webhook_error

    # Chats

    def _chat(self, fields: Fields) -> Chat:
        chat = self.world.chats.get(int(fields["chat_id"]))
        if not chat:
            raise bad("chat not found")
        if chat.moved_to:
            description = "Bad Request: group chat was upgraded to a supergroup chat"
            raise ApiError(400, description, migrate_to_chat_id=chat.moved_to)
        if chat.blocked:
            raise ApiError(403, "Forbidden: bot was blocked by the user")
        if chat.id < 0 and BOT.id not in chat.members:
            raise ApiError(403, "Forbidden: bot was kicked from the group chat")
        return chat

    def on_get_chat(self, fields: Fields) -> Json:
        chat = self._chat(fields)
        user = self.world.users.get(chat.id)
        names = {"first_name": user.name, "username": user.username} if user else {}
        return chat.to_json() | {name: value for name, value in names.items() if value}

    def on_get_chat_member(self, fields: Fields) -> Json:
        user_id = int(fields["user_id"])
        status = self._chat(fields).members.get(user_id, "left")
        rights: Json = dict.fromkeys(_ADMIN_RIGHTS.split(), False) if status in ("creator", "administrator") else {}
        rights |= {"until_date": 0} if status == "kicked" else {}
        return {"status": status, "user": {"id": user_id, "is_bot": False, "first_name": "?"}, **rights}

    def on_set_my_commands(self, fields: Fields) -> bool:
        rules.check_commands(commands := json.loads(fields["commands"]))
        self.menus[self._menu(fields)] = commands
        return True

    def on_get_my_commands(self, fields: Fields) -> list[Json]:
        return self.menus.get(self._menu(fields), [])

    def on_delete_my_commands(self, fields: Fields) -> bool:
        self.menus.pop(self._menu(fields), None)
        return True

    def _menu(self, fields: Fields) -> tuple[str, str]:
        scope = json.loads(fields.get("scope", '{"type": "default"}'))
        if "chat_id" in scope:
            self._chat(scope)
        is_private = int(scope.get("chat_id", 0)) > 0
        return str(scope["chat_id"]) if is_private else scope["type"], fields.get("language_code", "")

    def on_set_chat_menu_button(self, fields: Fields) -> bool:
        if (button := json.loads(fields["menu_button"]))["type"] == "web_app":
            rules.check_web_app(button["web_app"]["url"], 0)
        self.menu_button = button
        return True

    def on_answer_callback_query(self, fields: Fields) -> bool:
        chat_id, at = self.world.open_taps.pop(fields["callback_query_id"], (0, 0))
        if self.world.clock() - at > TAP_SECONDS:
            raise bad("query is too old and response timeout expired or query ID is invalid")
        if len(text := fields.get("text", "")) > 200:
            raise bad("MESSAGE_TOO_LONG")
        if text:
            self.world.show(Message(0, chat_id, BOT, self.world.clock(), text))
        return True

    # Messages

    def _content(self, fields: Fields, written: Fields, *, caption: bool) -> Json:
        markup = written.get("caption" if caption else "text", "")
        is_html = written.get("parse_mode") == "HTML"
        rules.check_text(text := rules.parse_html(markup) if is_html else markup, caption=caption)
        keyboard = json.loads(fields.get("reply_markup", "{}"))
        rules.check_keyboard(buttons := keyboard.get("inline_keyboard", []), int(fields["chat_id"]))
        keys = [[key["text"] for key in row] for row in keyboard.get("keyboard", [])]
        rules.check_entities(markup if is_html else escape(markup))
        preview = json.loads(fields.get("link_preview_options", "{}"))
        return {"text": text, "html": markup if is_html else None, "buttons": buttons, "keys": keys, "preview": preview}

    def _admit(self, chat: Chat) -> None:
        if self.flood:
            self.flood.admit(chat.id, self.world.clock())

    def _send(self, fields: Fields, **attached: Any) -> Json:
        chat = self._chat(fields)
        content = self._content(fields, fields, caption=bool(attached))
        thread_id = int(fields.get("message_thread_id", 0)) or None
        if chat.refusal:
            raise ChatRefusal(400, f"Bad Request: {chat.refusal}")
        if not chat.bot_may_write:
            raise bad(f"not enough rights to send {'photos' if 'photo' in attached else 'text messages'} to the chat")
        if thread_id in chat.closed_topics:
            raise bad("TOPIC_CLOSED")
        self._admit(chat)
        quiet = fields.get("disable_notification") == "true"
        message = self.world.add_message(chat, BOT, thread_id=thread_id, quiet=quiet, **content, **attached)
        chat.keys = message.keys or chat.keys
        self.world.show(message)
        return self.world.message_json(message)

    def on_send_message(self, fields: Fields) -> Json:
        return self._send(fields)

    def on_send_photo(self, fields: Fields) -> Json:
        if not isinstance(photo := fields["photo"], str):
            return self._send(fields, photo=photo[1])
        if photo not in self.world.photos:
            raise bad("wrong file identifier/HTTP URL specified")
        return self._send(fields, photo=self.world.photos[photo])

    def _send_again(self, fields: Fields, kind: str) -> Json:
        """Sends a file by its id, which works only as the kind of file that it is."""
        if self.world.files.get(fields[kind]) != kind:
            raise bad("wrong file identifier/HTTP URL specified")
        if kind in ("voice", "video_note") and not self._chat(fields).takes_voice:
            raise bad("VOICE_MESSAGES_FORBIDDEN")
        return self._send({**fields, "caption": ""} if kind == "video_note" else fields, file=(kind, fields[kind]))

    on_send_animation = partialmethod(_send_again, kind="animation")
    on_send_audio = partialmethod(_send_again, kind="audio")
    on_send_video = partialmethod(_send_again, kind="video")
    on_send_video_note = partialmethod(_send_again, kind="video_note")
    on_send_voice = partialmethod(_send_again, kind="voice")

    def on_send_document(self, fields: Fields) -> Json:
        if isinstance(fields["document"], str):
            return self._send_again(fields, "document")
        if len(fields["document"][1]) > 50 * 2**20:
            raise ApiError(413, "Request Entity Too Large")
        return self._send(fields, document=fields["document"])

    def _edit(self, fields: Fields, content: Json) -> Json:
        chat = self._chat(fields)
        old = chat.messages.get(int(fields["message_id"]))
        if not old or old.sender is not BOT:
            raise bad("message to edit not found")
        if content["keys"]:
            raise bad("inline keyboard expected")
        if old.keys:
            raise bad("message can't be edited")
        if (old.photo or old.document or old.file) and "photo" not in content:
            raise bad("there is no text in the message to edit")
        if (new := replace(old, **content)) == old:
            raise bad("message is not modified")
        self._admit(chat)
        new.edited_at = self.world.clock()
        chat.messages[new.id] = new
        self.world.show(new)
        return self.world.message_json(new)

    def on_delete_message(self, fields: Fields) -> bool:
        chat = self.world.chat(int(fields["chat_id"]))
        if chat.id < 0 and chat.members.get(BOT.id) != "administrator":
            raise ChatRefusal(400, "Bad Request: message can't be deleted")
        if not chat.messages.pop(int(fields["message_id"]), None):
            raise ChatRefusal(400, "Bad Request: message to delete not found")
        self.world.changed()
        return True

    def on_edit_message_text(self, fields: Fields) -> Json:
        return self._edit(fields, self._content(fields, fields, caption=False))

    def on_edit_message_media(self, fields: Fields) -> Json:
        media = json.loads(fields["media"])
        photo = fields[media["media"].removeprefix("attach://")][1]
        return self._edit(fields, self._content(fields, media, caption=True) | {"photo": photo})
