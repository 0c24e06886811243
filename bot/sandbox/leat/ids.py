"""Derives ids from names. Drawing them at random would change how a seed replays."""

from uuid import NAMESPACE_OID, uuid5
from zlib import crc32


def number_of(key: str) -> int:
    return crc32(key.encode()) // 2 + 1


def uuid_of(kind: str, key: str) -> str:
    return str(uuid5(NAMESPACE_OID, f"{kind}:{key}"))


def referral_code_of(contact_uuid: str) -> str:
    return f"{number_of(contact_uuid):08X}"
