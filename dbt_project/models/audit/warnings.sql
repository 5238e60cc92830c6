select topic, message from {{ all_topics('{}_warnings') }}
order by topic, message
