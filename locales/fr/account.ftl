balance = 💰 Vous avez <b>{ $balance }</b>
balance-tier = ⭐ Niveau : { $tier }
balance-prepaid = 💶 Prépayé : { $amount }
balance-progress =
    { $bar }
    Encore { $missing } pour <b>{ $title }</b>
balance-affordable =
    { $count ->
        [one] 🎁 Vous pouvez obtenir { $count } récompense dès maintenant.
       *[other] 🎁 Vous pouvez choisir parmi { $count } récompenses dès maintenant.
    }
new-balance = Nouveau solde : <b>{ $balance }</b>
history-title = 🧾 <b>Votre historique</b> · page { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = achat de { $amount }
history-refund = Remboursement de { $amount } sur un achat de { $purchase }
history-reversal = Annulation : { $what }
history-empty = Rien pour le moment.
history-cut-short = Les transactions plus anciennes ne peuvent pas être affichées ici.
history-partial = ⚠️ Certaines transactions n’ont pas pu être chargées. Réessayez dans un instant.
card =
    💳 <b>Présentez ceci au comptoir</b>
    Ou dictez votre code : <code>{ $code }</code>
    Il est valable jusqu’au { $until }. « Actualiser » vous redonne { $minutes } min.
card-balance = 💰 Vous avez <b>{ $balance }</b>

rewards-title = 🎁 <b>Récompenses</b> · vous avez { $balance }
rewards-to-earn = 🎁 <b>Les récompenses à gagner</b>
rewards-none = Il n’y a pas de récompenses pour le moment.
rewards-no-balance = ⚠️ Votre solde est indisponible, vous ne pouvez donc rien échanger pour le moment. Réessayez dans un instant.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · il manque { $missing }
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · stock épuisé
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · indisponible pour vous
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = L’obtenir maintenant ? Il vous restera { $left }.
reward-missing =
    { $bar }
    Il vous manque { $missing }.
reward-sold-out = Cette récompense est épuisée pour le moment.
reward-barred = Cette récompense n’est pas disponible pour vous actuellement. Vous avez peut-être atteint la limite par client.
reward-gone = Cette récompense n’est plus proposée. Voir /rewards.
reward-price-changed = Le prix de cette récompense a changé. Choisissez-la à nouveau dans /rewards.
offer-expired = Cette confirmation a expiré et rien n’a été déduit. Choisissez à nouveau la récompense dans /rewards.
offer-forgotten = Cette confirmation a expiré. /history indique si vous avez obtenu la récompense ; sinon, choisissez-la de nouveau dans /rewards.

wallet-title = 👛 <b>Votre portefeuille</b>
wallet-empty = Rien à retirer ni à récupérer pour le moment.
wallet-lacks-rewards = ⚠️ Vos récompenses à retirer n’ont pas pu être chargées. Réessayez dans un instant.
wallet-lacks-vouchers = ⚠️ Vos bons n’ont pas pu être chargés. Réessayez dans un instant.
wallet-unread = ⚠️ Le système de fidélité est injoignable pour le moment : il peut manquer ici des bons et des récompenses à retirer. Réessayez dans un instant.
wallet-item-gone = Ce bouton ne fonctionne plus : ceci n’est plus dans votre /wallet.
wallet-rewards = <b>À retirer</b>
wallet-vouchers = <b>Bons</b>
wallet-digital = <b>Codes numériques</b>
wallet-tokens = <b>Liens cadeaux</b> (chacun valable une fois)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = jusqu’au { $when }
wallet-from = à partir du { $when }
wallet-token = <a href="{ $link }">Les points d’un achat de { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Un cadeau pour vous</b> : les points d’un achat de { $amount }.
    Appuyez sur « Récupérer » ou <a href="{ $link }">récupérez-le sur le site</a>. Gardez le lien pour vous : les points vont à la première personne qui les récupère.
claim-on-portal = Si vous ne l’avez pas déjà fait, <a href="{ $link }">récupérez ce cadeau sur le site</a>.
token-not-yours = Ce cadeau appartient à un compte qui n’est pas lié ici.
token-own = Vous avez créé ce lien cadeau, vous ne pouvez donc pas le récupérer.
already-claimed = Vous l’avez déjà récupéré ({ $when }).
