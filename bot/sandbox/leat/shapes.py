"""Spells a programme's contacts, rewards and transactions as Leat's replies do."""

from datetime import UTC, datetime
from typing import Any

from bot.sandbox.leat.ids import number_of, referral_code_of, uuid_of
from bot.sandbox.leat.programme import COLLECT_SECONDS, Contact, Entry, Programme, Reward, Voucher

Json = dict[str, Any]
_ADDRESS = (
    "street",
    "housenumber",
    "house_number",
    "postalcode",
    "postal_code",
    "city",
    "state",
    "country",
    "latitude",
    "longitude",
)


class Shapes:
    def __init__(self, programme: Programme) -> None:
        self.p = programme
        self.origin = "http://127.0.0.1"

    def time(self, at: float) -> str:
        return datetime.fromtimestamp(int(at + self.p.readings.clock_ahead), UTC).isoformat()

    def _time_if_any(self, at: float | None) -> str | None:
        return None if at is None else self.time(at)

    # Contacts

    def named_contact(self, contact: Contact) -> Json:
        return {"uuid": contact.uuid, "email": contact.email}

    def contact(self, contact: Contact) -> Json:
        balance = {"id": number_of(contact.uuid), "balance": contact.balance}
        return {"uuid": contact.uuid, "email": contact.email, "credit_balance": balance}

    def full_contact(self, contact: Contact) -> Json:
        values = self._current_values(contact)
        return self.contact(contact) | {
            "id": number_of(contact.uuid),
            "tier": self.tier(contact.tier) if contact.tier else None,
            "prepaid_balance": {"balance_in_cents": contact.prepaid_cents},
            "subscriptions": [],
            "attributes": [],
            "current_values": values,
            "current_display_values": {name: _displayed(value) for name, value in values.items()},
        }

    def _current_values(self, contact: Contact) -> Json:
        dates = [entry.at for entry in self.p.by_contact.get(contact.uuid, ())]
        return {name: contact.values.get(name) for name in self.p.contact_attributes} | {
            "firstname": contact.values.get("firstname") or "",
            "lastname": contact.values.get("lastname") or "",
            "email": contact.email,
            "status": "ACTIVE",
            "is_anonymous": contact.is_anonymous,
            "loyalty_balance": contact.balance,
            "loyalty_first_transaction_date": self._time_if_any(min(dates, default=None)),
            "loyalty_last_transaction_date": self._time_if_any(max(dates, default=None)),
            "loyalty_number_of_transactions": len(dates),
            "default_contact_identifier": next(iter(self.p.cards_of(contact)), None),
            "referral_code": referral_code_of(contact.uuid),
            "add_to_wallet": f"{self.origin}/add-to-wallet/loyalty?uuid={contact.uuid}",
            "custom_app_login_url": self.sign_in_url(contact),
            "custom_app_login_code": f"{number_of(self.p.sign_in_token(contact)) % 10**6:06}",
        }

    def sign_in_url(self, contact: Contact) -> str:
        return f"{self.origin}/home?token={self.p.sign_in_token(contact)}"

    def tier(self, name: str) -> Json:
        """Describes a tier. An empty name is how Leat says that a contact has none."""
        return {
            "uuid": uuid_of("tier", name) if name else None,
            "name": name,
            "description": None,
            "position": self.p.tiers.index(name) + 1 if name in self.p.tiers else 0,
            "media": None,
            "perks": [],
        }

    def card(self, value: str) -> Json:
        card = self.p.card(value)
        return {"value": value, "name": card.name, "active": card.active}

    def full_card(self, value: str) -> Json:
        holder = self.p.cards.get(value)
        return self.card(value) | {"contact": holder and self.named_contact(holder)}

    # The account

    def shop(self, uuid: str) -> Json:
        return {"id": number_of(uuid), "uuid": uuid, "name": self.p.shops[uuid], "type": "physical"}

    def _shop_with_address(self, uuid: str) -> Json:
        shop = self.shop(uuid)
        return shop | {"address": {"id": shop["id"], "shop_id": shop["id"]} | dict.fromkeys(_ADDRESS)}

    def unit(self, name: str) -> Json:
        return {
            "id": number_of(name),
            "name": name,
            "label": self.p.units[name][0],
            "prefix": self.p.unit_prefixes.get(name, ""),
            "is_default": name == self.p.default_unit,
        }

    # Rewards and vouchers

    def reward(self, reward: Reward) -> Json:
        picture = {"type": "image", "value": f"{self.origin}/pictures/{reward.uuid}.svg"} if reward.emoji else None
        physical = {"pre_redeemable": reward.pre_redeemable, "expiration_duration": COLLECT_SECONDS}
        return {
            "id": number_of(reward.uuid),
            "uuid": reward.uuid,
            "title": reward.title,
            "description": reward.description or None,
            "required_credits": str(reward.price) if self.p.readings.old_shapes else reward.price,
            "reward_type": "DIGITAL" if reward.digital else "PHYSICAL",
            "media": picture,
            "is_active": reward.active,
        } | ({} if reward.digital else physical)

    def listed_reward(self, reward: Reward) -> Json:
        shape = self.reward(reward)
        return shape | {"type": shape["reward_type"]}

    def full_reward(self, reward: Reward) -> Json:
        return self.reward(reward) | {"stock": reward.stock, "cost_price": reward.cost_price}

    def collectable(self, entry: Entry) -> Json:
        assert entry.reward
        return {
            "uuid": entry.uuid,
            "title": entry.reward.title,
            "contact": self.contact(entry.contact),
            "reward": self.reward(entry.reward),
            "created_at": self.time(entry.at),
            "expires_at": self.time(entry.expires_at),
            "has_been_collected": bool(entry.collected),
        }

    def voucher(self, voucher: Voucher) -> Json:
        left = voucher.allowed - voucher.used
        about = {"name": voucher.name, "description": voucher.description}
        return about | {
            "uuid": voucher.uuid,
            "code": voucher.code,
            "status": voucher.status,
            "is_redeemed": not left,
            "total_redemptions_allowed": voucher.allowed,
            "times_redeemed": voucher.used,
            "redemptions_remaining": left,
            "activation_date": self._time_if_any(voucher.starts_at),
            "expiration_date": self._time_if_any(voucher.expires_at),
            "redeemed_at": self._time_if_any(voucher.redeemed_at),
            "contact": voucher.contact and self.contact(voucher.contact),
            "promotion": {"uuid": voucher.promotion_uuid} | about,
            "attributes": {},
        }

    # Transactions

    def entry(self, entry: Entry, *, listed: bool = False) -> Json:
        readings = self.p.readings
        row: Json = {
            "type": "credit_reception",
            "uuid": entry.uuid,
            "credits": entry.credits,
            "created_at": self.time(entry.at),
            "contact": self.contact(entry.contact),
            "shop": self.shop(entry.shop_uuid) if listed else self._shop_with_address(entry.shop_uuid),
            "contact_identifier": self.card(entry.card) if entry.card else None,
        }
        if not readings.channel_hidden:
            row["channel"] = entry.channel
        if entry.reward:
            row |= self._claimed(entry, entry.reward, listed=listed)
        else:
            unit = entry.unit_name or self.p.default_unit  # Leat names one even for plain credits
            row["unit"] = self.unit(unit) if unit else None
            row["unit_value"] = None if entry.unit_value is None else float(entry.unit_value)
            if not (listed and readings.tags_hidden):
                for name in self.p.attributes:
                    row.setdefault(name, entry.attributes.get(name))
        if listed and readings.old_shapes:
            row["contact"] = {"email": entry.contact.email}
            row["unit_value"] = None if entry.unit_value is None else str(entry.unit_value)
            row.pop("title", None)
        return row

    def _claimed(self, entry: Entry, reward: Reward, *, listed: bool) -> Json:
        about = self.full_reward(reward)
        if listed:
            about = {name: about[name] for name in ("uuid", "title", "reward_type")}
        if reward.digital:
            return {
                "type": "digital_reward_reception",
                "title": reward.title,
                "digital_reward": about,
                "digital_reward_code": {"code": f"GIFT-{entry.uuid[:6].upper()}"},
            }
        return {
            "type": "reward_reception",
            "title": reward.title,
            "reward": about,
            "has_been_collected": bool(entry.collected),
            "expires_at": self.time(entry.expires_at),
        }


def _displayed(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)
