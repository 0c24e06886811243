"""How Leat's replies spell a programme's contacts, rewards and transactions."""

from datetime import UTC, datetime
from typing import Any

from bot.sandbox.leat.programme import Contact, Entry, Programme, Reward, Voucher

Json = dict[str, Any]
COLLECT_DAYS = 30


class Shapes:
    def __init__(self, programme: Programme) -> None:
        self.p = programme
        self.origin = "http://127.0.0.1"

    def time(self, at: float) -> str:
        return datetime.fromtimestamp(int(at + self.p.readings.clock_ahead), UTC).isoformat()

    def contact(self, contact: Contact) -> Json:
        return {"uuid": contact.uuid, "email": contact.email, "credit_balance": {"id": 1, "balance": contact.balance}}

    def full_contact(self, contact: Contact) -> Json:
        return self.contact(contact) | {
            "tier": {"uuid": "tier", "name": contact.tier} if contact.tier else None,
            "prepaid_balance": {"balance_in_cents": contact.prepaid_cents},
            "current_values": {"custom_app_login_url": f"{self.origin}/home?token=secret-{contact.uuid}"},
        }

    def unit(self, name: str) -> Json:
        return {"name": name, "label": self.p.units[name][0], "prefix": "", "is_default": name != "purchase_amount"}

    def reward(self, reward: Reward) -> Json:
        picture = {"type": "image", "value": f"{self.origin}/pictures/{reward.uuid}.svg"} if reward.emoji else None
        return {
            "uuid": reward.uuid,
            "title": reward.title,
            "description": reward.description or None,
            "required_credits": str(reward.price) if self.p.readings.old_shapes else reward.price,
            "reward_type": "DIGITAL" if reward.digital else "PHYSICAL",
            "media": picture,
            "is_active": reward.active,
        } | ({} if reward.digital else {"pre_redeemable": reward.pre_redeemable})

    def full_reward(self, reward: Reward) -> Json:
        return self.reward(reward) | {"stock": reward.stock, "active": reward.active}

    def entry(self, entry: Entry, *, listed: bool = False) -> Json:
        readings = self.p.readings
        row: Json = {
            "type": "credit_reception",
            "uuid": entry.uuid,
            "credits": entry.credits,
            "created_at": self.time(entry.at),
            "contact": self.contact(entry.contact),
            "shop": {"uuid": entry.shop_uuid, "name": self.p.shops[entry.shop_uuid]},
            "contact_identifier": entry.card and {"value": entry.card},
        }
        if not readings.channel_hidden:
            row["channel"] = entry.channel
        if reward := entry.reward:
            row["title"] = reward.title
            about = {"uuid": reward.uuid, "title": reward.title} if listed else self.reward(reward)
            if reward.digital:
                code = {"code": f"GIFT-{entry.uuid[:6].upper()}"}
                row |= {
                    "type": "digital_reward_reception",
                    "digital_reward": about,
                    "digital_reward_code": code,
                }
            else:
                row |= {
                    "type": "reward_reception",
                    "reward": about,
                    "has_been_collected": bool(entry.collected),
                }
                row["expires_at"] = self.time(entry.at + COLLECT_DAYS * 86400)
        else:
            row["unit"] = self.unit(entry.unit_name) if entry.unit_name else None
            row["unit_value"] = entry.unit_value and float(entry.unit_value)
            if not (listed and readings.tags_hidden):
                row |= {name: entry.attributes.get(name) for name in self.p.attributes}
        if listed and readings.old_shapes:
            row |= {"contact": {"email": entry.contact.email}, "unit_value": entry.unit_value and str(entry.unit_value)}
            row.pop("title", None)
        return row

    def voucher(self, voucher: Voucher) -> Json:
        left = voucher.allowed - voucher.used
        return {
            "code": voucher.code,
            "name": voucher.name,
            "status": "ACTIVE" if left else "REDEEMED",
            "is_redeemed": not left,
            "times_redeemed": voucher.used,
            "redemptions_remaining": left,
            "expiration_date": voucher.expires_at and self.time(voucher.expires_at),
            "contact": voucher.contact and self.contact(voucher.contact),
        }
