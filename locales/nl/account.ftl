balance = 💰 Je hebt <b>{ $balance }</b>
balance-tier = ⭐ Niveau: { $tier }
balance-prepaid = 💶 Prepaidtegoed: { $amount }
balance-progress =
    { $bar }
    Nog { $missing } te gaan voor <b>{ $title }</b>
balance-affordable =
    { $count ->
        [one] 🎁 Je kunt nu één beloning inwisselen.
       *[other] 🎁 Je kunt nu kiezen uit { $count } beloningen.
    }
new-balance = Nieuw saldo: <b>{ $balance }</b>
history-title = 🧾 <b>Je geschiedenis</b> · pagina { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = aankoop van { $amount }
history-refund = Terugbetaling van { $amount } op een aankoop van { $purchase }
history-reversal = Teruggeboekt: { $what }
history-empty = Hier staat nog niets.
history-cut-short = Oudere transacties kan ik hier niet tonen.
history-partial = ⚠️ Sommige transacties kon ik nu niet ophalen. Probeer het zo opnieuw.
card =
    💳 <b>Laat dit bij de kassa zien</b>
    Of lees je code voor: <code>{ $code }</code>
    De code is geldig tot { $until }. Met “Vernieuwen” krijg je weer { $minutes } min.
card-balance = 💰 Je hebt <b>{ $balance }</b>

rewards-title = 🎁 <b>Beloningen</b> · je hebt { $balance }
rewards-to-earn = 🎁 <b>Beloningen om voor te sparen</b>
rewards-none = Er zijn op dit moment geen beloningen.
rewards-no-balance = ⚠️ Je saldo is nu niet op te vragen, dus inwisselen kan even niet. Probeer het zo opnieuw.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · nog { $missing } te gaan
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · uitverkocht
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · niet voor jou beschikbaar
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = Nu inwisselen? Je houdt dan { $left } over.
reward-missing =
    { $bar }
    Nog { $missing } te gaan.
reward-sold-out = Deze beloning is voorlopig uitverkocht.
reward-barred = Deze beloning is nu niet voor jou beschikbaar. Misschien heb je haar al zo vaak ingewisseld als per klant mag.
reward-gone = Die beloning is niet meer beschikbaar. Zie /rewards.
reward-price-changed = De prijs van deze beloning is gewijzigd. Kies de beloning opnieuw via /rewards.
offer-expired = Deze bevestiging is verlopen en er is niets afgeschreven. Kies de beloning opnieuw via /rewards.
offer-forgotten = Deze bevestiging is verlopen. In /history zie je of je de beloning hebt ingewisseld; zo niet, kies haar dan opnieuw in /rewards.

wallet-title = 👛 <b>Je wallet</b>
wallet-empty = Er is nu niets af te halen of te claimen.
wallet-lacks-rewards = ⚠️ Je af te halen beloningen kon ik nu niet opvragen. Probeer het zo opnieuw.
wallet-lacks-vouchers = ⚠️ Je vouchers kon ik nu niet ophalen. Probeer het zo opnieuw.
wallet-unread = ⚠️ Het spaarsysteem is nu niet bereikbaar, dus eventuele vouchers en af te halen beloningen ontbreken hier. Probeer het zo opnieuw.
wallet-item-gone = Deze knop werkt niet meer: dit zit niet meer in je /wallet.
wallet-rewards = <b>Af te halen</b>
wallet-vouchers = <b>Vouchers</b>
wallet-digital = <b>Digitale codes</b>
wallet-tokens = <b>Cadeaulinks</b> (elk één keer te claimen)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = tot { $when }
wallet-from = vanaf { $when }
wallet-token = <a href="{ $link }">Punten voor een aankoop van { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Een cadeau voor jou</b>: de punten voor een aankoop van { $amount }.
    Tik op “Claimen” of <a href="{ $link }">claim het op de website</a>. Houd de link voor jezelf: wie hem als eerste claimt, krijgt de punten.
claim-on-portal = Heb je dit nog niet eerder geclaimd? <a href="{ $link }">Claim het dan op de website</a>.
token-not-yours = Dit cadeau hoort bij een account dat hier niet is gekoppeld.
token-own = Je hebt deze cadeaulink zelf gemaakt, dus je kunt hem niet claimen.
already-claimed = Je hebt dit al geclaimd ({ $when }).
