"""Plays a manager who prints a sheet of tokens and withdraws it, and the customers who scan its codes."""

import asyncio
import re

import pypdfium2
import zxingcpp

from bot.sandbox.cafe import MARIA
from tests.simulation.shop import PATIENCE

ORDERS = ("4 1", "4 1", "3 2 stamps", "3 €12.50")


def codes_on(message):
    page = pypdfium2.PdfDocument(message.document[1])[0].render(scale=2).to_pil()
    return sorted(found.text.partition("start=")[2] for found in zxingcpp.read_barcodes(page))


async def print_and_withdraw(shop, busy):
    """Has some codes scanned by two customers at once, one as the sheet is withdrawn, and all of them afterwards."""
    maria = shop.phone(MARIA)
    async with busy[MARIA.id]:
        maria.send(f"/tokens {shop.random.choice(ORDERS)}")
        printed = await maria.sees("Print it on A4", PATIENCE)
    codes = codes_on(printed)
    for code in codes[:-2]:
        await _scan(shop, code, customers=2)
    async with busy[MARIA.id]:
        question = await _ask_to_withdraw(maria, re.search(r"\((\w{6})\)", printed.text)[1])
        maria.press(question, "Yes, withdraw")
        await _scan(shop, codes[-2])
    for code in reversed(codes):
        await _scan(shop, code)


async def _scan(shop, code, customers=1):
    for customer in shop.random.sample(shop.customers, customers):
        shop.phone(customer).send(f"/start {code}")
    await asyncio.sleep(shop.random.choice((1, 5, 20)))


async def _ask_to_withdraw(maria, ref):
    maria.send("/tokens")
    maria.press(await maria.sees("The latest sheets", PATIENCE), ref)
    maria.press(await maria.sees(f"^{ref} · ", PATIENCE), "Withdraw the rest")
    return await maria.sees(f"^{ref} · .*Withdraw the unclaimed", PATIENCE)
